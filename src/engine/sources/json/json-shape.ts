import * as types from '../../sql/types/data-type.js';
import type { DataType } from '../../sql/types/data-type.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { flagOption, type Options } from '../options.js';
import { mergeNumberTypes } from '../records/number-text.js';

export const enum Kind {
  int = 1,
  long = 2,
  double = 4,
  string = 8,
  emptyString = 16,
  boolean = 32,
  object = 64,
  array = 128,
}

/** All that has been seen at one place in the records. Plain data. */
export interface JsonShape {
  /** A set of `Kind` bits. */
  kinds: number;
  /** The decimals and timestamps, which have no bit. */
  special?: DataType;
  fields?: Map<string, JsonShape>;
  element?: JsonShape;
  /** One object had this key twice. */
  isRepeated?: boolean;
}

export function newShape(): JsonShape {
  return { kinds: 0, special: undefined, fields: undefined, element: undefined };
}

export function fieldShape(shape: JsonShape, name: string): JsonShape {
  shape.fields ??= new Map();
  let field = shape.fields.get(name);
  if (!field) shape.fields.set(name, (field = newShape()));
  return field;
}

export function mergeScalars(left: DataType | undefined, right: DataType): DataType {
  if (!left || left === right) return right;
  if (isNumeric(left) && isNumeric(right)) return mergeNumberTypes(left, right);
  const areTimes = left.kind.startsWith('timestamp') && right.kind.startsWith('timestamp');
  return areTimes ? types.TIMESTAMP : types.STRING;
}

/** For the shapes of the byte scanner, which sets no `special`. */
export function addShape(into: JsonShape, shape: JsonShape): JsonShape {
  into.kinds |= shape.kinds;
  if (shape.element) addShape((into.element ??= newShape()), shape.element);
  for (const [name, field] of shape.fields ?? []) addShape(fieldShape(into, name), field);
  return into;
}

/** Undefined where nothing is left to hold: an object that never has a field. */
export function typeOfShape(shape: JsonShape | undefined, options: Options): DataType | undefined {
  const kinds = (shape?.kinds ?? 0) & ~Kind.emptyString;
  if (!shape || (kinds === 0 && !shape.special)) {
    return flagOption(options, 'dropFieldIfAllNull') ? undefined : types.STRING;
  }
  if (kinds === Kind.array && !shape.special) {
    const element = typeOfShape(shape.element, options);
    return element && types.arrayType(element);
  }
  if (kinds === Kind.object && !shape.special) {
    const fields = [...(shape.fields?.keys() ?? [])].sort().flatMap((name) => {
      const field = shape.fields!.get(name)!;
      const type = name === '' ? undefined : typeOfShape(field, options);
      return type ? new Array(field.isRepeated ? 2 : 1).fill(types.structField(name, type)) : [];
    });
    return fields.length > 0 ? types.structType(fields) : undefined;
  }
  if (kinds & (Kind.string | Kind.object | Kind.array)) return types.STRING;
  const scalars = [
    kinds & (Kind.int | Kind.long) ? types.LONG : undefined,
    kinds & Kind.double ? types.DOUBLE : undefined,
    kinds & Kind.boolean ? types.BOOLEAN : undefined,
  ];
  if (kinds !== 0 && flagOption(options, 'primitivesAsString')) return types.STRING;
  return scalars.filter((type) => type !== undefined).reduce(mergeScalars, shape.special);
}
