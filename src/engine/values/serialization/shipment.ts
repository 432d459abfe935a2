import { SparkException } from '../../errors/spark-errors.js';
import type { Throwable } from '../../errors/throwable.js';
import { codeLinker, type CodeUnit, type GlobalSlot } from './code-linker.js';
import { NotSerializable, reachedThrough } from './not-serializable.js';
import { ValueReader } from './value-reader.js';
import { ValueWriter } from './value-writer.js';

/** A value with the code and the shell variables that it uses. It survives `postMessage`. */
export interface Shipment {
  readonly bytes: Uint8Array;
  readonly units: readonly CodeUnit[];
}

export interface Unshipped<T> {
  readonly value: T;
  /** Runs user code with this copy's shell variables in place of the thread's own. */
  run<R>(body: () => R): R;
}

export function ship(value: unknown): Shipment {
  return { bytes: pack(value), units: codeLinker()?.units() ?? [] };
}

/** A shipment's bytes, for a thread that has the code. `extraCode` adds the variables of more. */
export function pack(value: unknown, extraCode: Iterable<string> = []): Uint8Array {
  const codeUsed = new Set(extraCode);
  const writer = new ValueWriter({ keepsIdentity: true, codeUsed });
  try {
    writer.write(value);
    const written = new Set<string>();
    // A variable's value may use more code; the loop sees what is added to the set.
    for (const name of codeUsed) {
      for (const slot of codeLinker()?.globalsUsedBy(name) ?? []) {
        if (!written.has(slot.id)) writeGlobal(writer, slot);
        written.add(slot.id);
      }
    }
  } catch (error) {
    throw error instanceof NotSerializable ? taskNotSerializable(error) : error;
  }
  return new Uint8Array(writer.out.written());
}

export function unship<T>(shipment: Shipment): Unshipped<T> {
  for (const unit of shipment.units) codeLinker()!.load(unit);
  return unpack(shipment.bytes);
}

export function unpack<T>(bytes: Uint8Array): Unshipped<T> {
  const reader = new ValueReader(bytes);
  const value = reader.read() as T;
  const globals = new Map<string, unknown>();
  while (!reader.input.atEnd) globals.set(reader.read() as string, reader.read());
  return {
    value,
    run(body) {
      swapGlobals(globals);
      try {
        return body();
      } finally {
        swapGlobals(globals);
      }
    },
  };
}

function writeGlobal(writer: ValueWriter, slot: GlobalSlot): void {
  try {
    writer.lenient = slot.lenient ?? false;
    writer.write(slot.id);
    writer.write(codeLinker()!.readGlobal(slot.id));
  } catch (error) {
    throw reachedThrough(slot.name, error);
  }
}

function swapGlobals(globals: Map<string, unknown>): void {
  const linker = codeLinker()!;
  for (const [id, value] of globals) {
    globals.set(id, linker.readGlobal(id));
    linker.writeGlobal(id, value);
  }
}

function taskNotSerializable(cause: NotSerializable): Throwable {
  const where = cause.path.length > 0 ? `, which the task reaches as ${cause.path.join('.')}` : '';
  cause.detailMessage += where;
  return new SparkException('Task not serializable', cause);
}
