import type { DataType, StructField } from './data-type.js';

export interface TypeComparison {
  readonly nullability: boolean;
  readonly fieldNames: 'exact' | 'anyCase' | 'ignored';
}

function sameFieldName(left: StructField, right: StructField, how: TypeComparison): boolean {
  if (how.fieldNames === 'anyCase') return left.name.toLowerCase() === right.name.toLowerCase();
  return how.fieldNames === 'ignored' || left.name === right.name;
}

export function typesMatch(left: DataType, right: DataType, how: TypeComparison): boolean {
  if (left === right) return true;
  if (left.kind === 'array' && right.kind === 'array') {
    if (how.nullability && left.containsNull !== right.containsNull) return false;
    return typesMatch(left.element, right.element, how);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    if (how.nullability && left.valueContainsNull !== right.valueContainsNull) return false;
    return typesMatch(left.key, right.key, how) && typesMatch(left.value, right.value, how);
  }
  if (left.kind === 'struct' && right.kind === 'struct') {
    if (left.fields.length !== right.fields.length) return false;
    return left.fields.every((field, index) => {
      const other = right.fields[index];
      if (how.nullability && field.nullable !== other.nullable) return false;
      return sameFieldName(field, other, how) && typesMatch(field.type, other.type, how);
    });
  }
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    return left.precision === right.precision && left.scale === right.scale;
  }
  if (left.kind === 'string' && right.kind === 'string') {
    const [first, second] = [left.constraint, right.constraint];
    return first?.kind === second?.kind && first?.length === second?.length;
  }
  if (left.kind !== right.kind) return false;
  if ('start' in left && 'start' in right) {
    return left.start === right.start && left.end === right.end;
  }
  return true;
}

export function typesEqual(left: DataType, right: DataType): boolean {
  return typesMatch(left, right, { nullability: true, fieldNames: 'exact' });
}

/** Spark's `sameType`: equal apart from nullability and the letter case of field names. */
export function sameType(left: DataType, right: DataType): boolean {
  return typesMatch(left, right, { nullability: false, fieldNames: 'anyCase' });
}

/** Equal apart from nullability and field names. */
export function sameStructure(left: DataType, right: DataType): boolean {
  return typesMatch(left, right, { nullability: false, fieldNames: 'ignored' });
}

/** Whether the type, or any type inside it, passes the test. */
export function containsType(type: DataType, test: (type: DataType) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === 'array') return containsType(type.element, test);
  if (type.kind === 'map') return containsType(type.key, test) || containsType(type.value, test);
  return type.kind === 'struct' && type.fields.some((field) => containsType(field.type, test));
}

export function isIntegral({ kind }: DataType): boolean {
  return kind === 'int' || kind === 'long' || kind === 'short' || kind === 'byte';
}

export function isFloating({ kind }: DataType): boolean {
  return kind === 'double' || kind === 'float';
}

export function isNumeric(type: DataType): boolean {
  return isIntegral(type) || isFloating(type) || type.kind === 'decimal';
}

export function isComplex({ kind }: DataType): boolean {
  return kind === 'array' || kind === 'map' || kind === 'struct';
}

export function isOrderable(type: DataType): boolean {
  return !containsType(type, ({ kind }) => kind === 'map' || kind === 'calendarInterval');
}

/** The same type with every field, element and value nullable. */
export function asNullable<T extends DataType>(type: T): T {
  if (type.kind === 'array') {
    return { ...type, element: asNullable(type.element), containsNull: true };
  }
  if (type.kind === 'map') {
    const [key, value] = [asNullable(type.key), asNullable(type.value)];
    return { ...type, key, value, valueContainsNull: true };
  }
  if (type.kind !== 'struct' || type.userType) return type;
  const fields = type.fields.map((field) => ({
    ...field,
    type: asNullable(field.type),
    nullable: true,
  }));
  return { ...type, fields };
}

/** The same type with CHAR(n) and VARCHAR(n) as plain strings. */
export function withoutCharTypes(type: DataType): DataType {
  if (!containsType(type, (inner) => inner.kind === 'string' && !!inner.constraint)) return type;
  if (type.kind === 'array') return { ...type, element: withoutCharTypes(type.element) };
  if (type.kind === 'map') {
    return { ...type, key: withoutCharTypes(type.key), value: withoutCharTypes(type.value) };
  }
  if (type.kind !== 'struct') return { kind: 'string' };
  const fields = type.fields.map((field) => ({ ...field, type: withoutCharTypes(field.type) }));
  return { ...type, fields };
}
