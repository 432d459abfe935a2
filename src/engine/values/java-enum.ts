import { IllegalArgumentException } from '../errors/java-exceptions.js';
import { registerClass, registerObject } from './class-registry.js';

export class JavaEnum {
  constructor(
    private readonly constantName: string,
    private readonly position: number,
  ) {}

  name(): string {
    return this.constantName;
  }

  ordinal(): number {
    return this.position;
  }

  compareTo(other: JavaEnum): number {
    return this.position - other.position;
  }

  toString(): string {
    return this.constantName;
  }
}
registerClass('java.lang.Enum', JavaEnum);

export type EnumStatics<E, Name extends string> = Record<Name, () => E> & {
  values(): E[];
  valueOf(name: string): E;
};

/** Registers an enum's class, its constants, and its statics together with `extraStatics`. */
export function defineEnum<E extends JavaEnum, const Name extends string>(
  qualifiedName: string,
  names: readonly Name[],
  enumClass: new (name: string, ordinal: number) => E = class extends JavaEnum {} as never,
  extraStatics: object = {},
): EnumStatics<E, Name> {
  const constants = names.map((name, ordinal) =>
    registerObject(`${qualifiedName}#${name}`, new enumClass(name, ordinal)),
  );
  const valueOf = (name: string): E => {
    const constant = constants[names.indexOf(name as Name)];
    if (constant) return constant;
    throw new IllegalArgumentException(`No enum constant ${qualifiedName}.${name}`);
  };
  registerClass(qualifiedName, enumClass);
  const getters = Object.fromEntries(names.map((name, i) => [name, () => constants[i]]));
  const statics = { ...getters, values: () => constants.slice(), valueOf, ...extraStatics };
  return registerObject(qualifiedName, statics as EnumStatics<E, Name>);
}
