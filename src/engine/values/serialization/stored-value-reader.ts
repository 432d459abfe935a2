import { codeLinker } from './code-linker.js';
import { ValueReader } from './value-reader.js';

/** Reads values that an earlier shell wrote, into the classes that this one has defined. */
export class StoredValueReader extends ValueReader {
  protected override registeredName(name: string, kind: 'class' | 'object'): string {
    return codeLinker()?.latestNamed?.(name, kind) ?? name;
  }
}
