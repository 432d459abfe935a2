import { ClassCastException } from '../../../../engine/errors/java-exceptions.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import {
  findClass,
  registerClass,
  registeredClassOf,
  registerObject,
  type Constructor,
} from '../../../../engine/values/class-registry.js';
import { stringHash } from '../../../../engine/values/hashing.js';
import { None, Some } from '../../../../engine/values/option.js';
import type { RuntimeType } from '../../../../engine/values/runtime-type.js';
import { classNameOf } from '../../../../engine/values/to-text.js';
import { instanceTest } from '../../runtime/instance-tests.js';
import { declaredFields, fieldNamed, type Field } from './fields.js';
import { ClassNotFoundException } from './throwables.js';

/** Each primitive's letter in the name of an array class, and its boxed class. */
const PRIMITIVES = new Map([
  ['int', ['I', 'Integer']],
  ['long', ['J', 'Long']],
  ['double', ['D', 'Double']],
  ['float', ['F', 'Float']],
  ['short', ['S', 'Short']],
  ['byte', ['B', 'Byte']],
  ['char', ['C', 'Character']],
  ['boolean', ['Z', 'Boolean']],
  ['void', ['V', 'Void']],
]);

const INTERFACES =
  /^scala\.collection\.(\w+\.)?(Iterable|Iterator|Seq|IndexedSeq|Set|Map|Buffer)$|^java\.util\.(List|Map|Set)$/;

/** JDBC drivers are built in, so the line that loads one has nothing left to do. */
const DRIVER_CLASS = /\.(jdbc|postgresql)\.(\w+\.)*\w*Driver$/;

export class JavaClass {
  constructor(
    private readonly className: string,
    private readonly implementation: Constructor | null = findClass(className)?.implementation ??
      null,
    /** Set by `classOf`, for the encoders of beans. */
    readonly type?: RuntimeType,
  ) {}

  getName(): string {
    return this.className;
  }

  getCanonicalName(): string {
    const component = this.getComponentType();
    return component ? `${component.getCanonicalName()}[]` : this.className;
  }

  getSimpleName(): string {
    const name = this.getCanonicalName().split('.').at(-1)!;
    return name.replace(/^[^$].*\$(?=[^$])/, '');
  }

  getPackageName(): string {
    return this.className.split('.').slice(0, -1).join('.');
  }

  isArray(): boolean {
    return this.className.startsWith('[');
  }

  isPrimitive(): boolean {
    return PRIMITIVES.has(this.className);
  }

  getComponentType(): JavaClass | null {
    if (!this.isArray()) return null;
    const code = this.className.slice(1);
    const primitive = [...PRIMITIVES].find(([, [letter]]) => letter === code)?.[0];
    return new JavaClass(primitive ?? code.replace(/^L(.*);$/, '$1'));
  }

  getDeclaredFields(): Field[] {
    return declaredFields(this.className, this.implementation);
  }

  getDeclaredField(name: string): Field {
    return fieldNamed(this.getDeclaredFields(), name);
  }

  isInstance(value: unknown): boolean {
    if (value === null || this.isPrimitive()) return false;
    if (this.className === 'java.lang.Object' || this.className === classNameOf(value)) return true;
    const name =
      this.implementation && registeredClassOf(Object.create(this.implementation.prototype))?.name;
    return instanceTest(findClass(this.className) ? this.className : (name ?? this.className))(
      value,
    );
  }

  cast(value: unknown): unknown {
    if (value === null || this.isInstance(value)) return value;
    throw new ClassCastException(`Cannot cast ${classNameOf(value)} to ${this.className}`);
  }

  isAssignableFrom(other: JavaClass): boolean {
    if (this.equals(other)) return true;
    if (this.className === 'java.lang.Object') return !other.isPrimitive();
    if (other.implementation) return this.isInstance(Object.create(other.implementation.prototype));
    throw unsupported(`asking for the parents of ${other.className}`);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaClass && other.className === this.className;
  }

  hashCode(): number {
    return stringHash(this.className);
  }

  toString(): string {
    if (this.isPrimitive()) return this.className;
    return `${INTERFACES.test(this.className) ? 'interface' : 'class'} ${this.className}`;
  }
}

function jvmName({ name, args }: RuntimeType): string {
  if (name === 'scala.Array') {
    const element = jvmName(args[0]);
    return `[${PRIMITIVES.get(element)?.[0] ?? (element.startsWith('[') ? element : `L${element};`)}`;
  }
  if (/^scala\.Any(Val|Ref)?$/.test(name)) return 'java.lang.Object';
  const primitive = name === 'scala.Unit' ? 'void' : name.replace(/^scala\./, '').toLowerCase();
  return name.startsWith('scala.') && PRIMITIVES.has(primitive) ? primitive : name;
}

function ofType(type: RuntimeType): JavaClass {
  return new JavaClass(jvmName(type), type.implementation, type);
}

registerClass('java.lang.Class', JavaClass);
registerObject('java.lang.Class', {
  ofType,
  of(value: unknown) {
    const entry = typeof value === 'object' ? registeredClassOf(value!) : undefined;
    return new JavaClass(classNameOf(value), entry?.implementation);
  },
  forName(name: string) {
    const isKnown = findClass(name) || name.startsWith('java.lang.') || DRIVER_CLASS.test(name);
    if (!isKnown) throw new ClassNotFoundException(name);
    return new JavaClass(name);
  },
});

registerObject('scala.reflect.TagOps', {
  runtimeClass: ofType,
  unapply(tag: RuntimeType, value: unknown) {
    const boxed = PRIMITIVES.get(jvmName(tag))?.[1];
    const tested = boxed ? new JavaClass(`java.lang.${boxed}`) : ofType(tag);
    return tested.isInstance(value) ? new Some(value) : None;
  },
});
