/** ClassTags and TypeTags: a `RuntimeType`, with the members that Scala code may call on it. */
import { unsupported } from '../../../engine/errors/spark-errors.js';
import { registerClass, registerObject } from '../../../engine/values/class-registry.js';
import { stringHash } from '../../../engine/values/hashing.js';
import type { RuntimeType } from '../../../engine/values/runtime-type.js';

const SHORT_NAMES =
  /^scala\.(?=(?:Byte|Short|Char|Int|Long|Float|Double|Boolean|Unit|Any|Nothing)$)/;

function erasedText({ name, args }: RuntimeType): string {
  if (name === 'scala.Array') return `Array[${erasedText(args[0])}]`;
  return name === 'java.lang.Object' ? 'Object' : name.replace(SHORT_NAMES, '');
}

function fullText({ name, args }: RuntimeType): string {
  const base = name.replace(SHORT_NAMES, '').replace(/^scala\.(?=Array$)/, '');
  return args.length === 0 ? base : `${base}[${args.map(fullText).join(', ')}]`;
}

abstract class Tag implements RuntimeType {
  declare readonly name: string;
  declare readonly args: readonly RuntimeType[];
  /** The type as the compiler prints it, unless a type parameter is part of it. */
  declare readonly written?: string;

  constructor(type: RuntimeType, written?: string) {
    Object.assign(this, type, { written });
  }

  protected identity(): string {
    return fullText(this);
  }

  equals(other: unknown): boolean {
    return other instanceof Tag && other.identity() === this.identity();
  }

  hashCode(): number {
    return stringHash(this.identity());
  }

  toString(): string {
    return this.identity();
  }
}

class ClassTag extends Tag {
  protected override identity(): string {
    return erasedText(this);
  }
}

class Manifest extends Tag {}

class TypeTag extends Tag {
  tpe(): ReflectedType {
    return new ReflectedType(this, this.written);
  }

  override toString(): string {
    return `TypeTag[${this.tpe().toString()}]`;
  }
}

class ReflectedType extends Tag {
  '=:='(other: ReflectedType): boolean {
    return this.equals(other);
  }

  override toString(): string {
    if (this.written !== undefined) return this.written;
    throw unsupported('printing a reflected type that is built from a type parameter');
  }
}

const TAG_CLASSES = { ClassTag, Manifest, TypeTag };

export type TagKind = keyof typeof TAG_CLASSES;

export function typeTag(kind: TagKind, type: RuntimeType, written?: string): RuntimeType {
  return new TAG_CLASSES[kind](type, written);
}

registerClass('scala.reflect.ClassTag', ClassTag);
registerClass('scala.reflect.Manifest', Manifest);
registerClass('scala.reflect.runtime.universe.TypeTag', TypeTag);
registerClass('scala.reflect.runtime.universe.Type', ReflectedType);
registerObject('scala.reflect.package', { classTag: (tag: ClassTag) => tag });
registerObject('scala.reflect.runtime.universe', {
  typeTag: (tag: TypeTag) => tag,
  typeOf: (tag: TypeTag) => tag.tpe(),
});
