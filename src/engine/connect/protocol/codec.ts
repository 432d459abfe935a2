import type * as protobufjs from 'protobufjs';
import { analysisError } from '../../errors/spark-errors.js';
import { lazyModule } from '../../runtime/lazy-module.js';
import { Choice, type Fields } from './fields.js';
import { invalidPlan } from './invalid-plan.js';
import { MESSAGES, type Message, type MessageName } from './messages.js';

/** Each operator and each function call nests two messages. */
const MAX_MESSAGE_DEPTH = 4096;

const protobuf = lazyModule<typeof protobufjs>('protobufjs/light');
const DECODING = { longs: BigInt, enums: String };

let root: protobufjs.Root | undefined;

/** Under proto2's rules a field that is set is sent even if it is zero, as a `oneof` needs. */
function describe(fields: Fields): protobufjs.IType {
  const description = { edition: 'proto2', fields: {}, nested: {} };
  for (const [name, [id, type]] of Object.entries(fields)) {
    const isRepeated = typeof type === 'string' ? type.endsWith('[]') : Array.isArray(type);
    const typeName = typeof type === 'string' ? type.replace('[]', '') : `Field${id}`;
    const rule = isRepeated ? 'repeated' : undefined;
    Object.assign(description.fields, { [name]: { id, type: typeName, rule } });
    if (typeof type === 'string') continue;
    const nested =
      type instanceof Choice
        ? { values: Object.fromEntries(type.names.map((value, index) => [value, index])) }
        : describe((Array.isArray(type) ? type[0] : type) as Fields);
    Object.assign(description.nested, { [typeName]: nested });
  }
  return description;
}

function typeNamed(name: MessageName): protobufjs.Type {
  if (!root) {
    const { Reader, Root, util } = protobuf();
    for (const limited of [Reader, util]) {
      Object.assign(limited, { recursionLimit: MAX_MESSAGE_DEPTH });
    }
    const types = Object.entries(MESSAGES).map(([key, fields]) => [key, describe(fields)]);
    root = Root.fromJSON({ nested: Object.fromEntries(types) });
  }
  return root.lookupType(name);
}

function explain(error: unknown): Error {
  if (!/depth exceeded|call stack/i.test(String(error))) {
    return invalidPlan('The message does not follow the Spark Connect protocol.');
  }
  return analysisError(
    'SPARKLET_NESTING_LIMIT',
    `A plan may nest at most ${MAX_MESSAGE_DEPTH} messages, two for each operator or function call. ` +
      'Cut the chain short with localCheckpoint(), or save a step as a table.',
  );
}

export function encode<Name extends MessageName>(name: Name, message: Message<Name>): Uint8Array {
  const type = typeNamed(name);
  try {
    // A copy, because a view of a pooled buffer would take the whole pool to another thread.
    return new Uint8Array(type.encode(type.fromObject(message)).finish());
  } catch (error) {
    throw explain(error);
  }
}

export function decode<Name extends MessageName>(name: Name, bytes: Uint8Array): Message<Name> {
  const type = typeNamed(name);
  try {
    return type.toObject(type.decode(asBuffer(bytes)), DECODING) as Message<Name>;
  } catch (error) {
    throw explain(error);
  }
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
