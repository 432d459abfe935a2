import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { parseDataType } from '../parser/parse.js';
import { arrayType, mapType, structType, type DataType, type StructField } from './data-type.js';
import { typeName } from './type-names.js';
import { VECTOR, VECTOR_CLASS } from './vector-type.js';

type JsonObject = Readonly<Record<string, unknown>>;

/** Spark's JSON form of a type, as a value for `JSON.stringify`. */
export function typeToJson(type: DataType): string | JsonObject {
  switch (type.kind) {
    case 'array':
      return {
        type: 'array',
        elementType: typeToJson(type.element),
        containsNull: type.containsNull,
      };
    case 'map':
      return {
        type: 'map',
        keyType: typeToJson(type.key),
        valueType: typeToJson(type.value),
        valueContainsNull: type.valueContainsNull,
      };
    case 'struct':
      if (type.userType) {
        const sqlType = typeToJson(structType(VECTOR.fields));
        return {
          type: 'udt',
          class: VECTOR_CLASS,
          pyClass: 'pyspark.ml.linalg.VectorUDT',
          sqlType,
        };
      }
      return { type: 'struct', fields: type.fields.map(fieldToJson) };
    default:
      return typeName(type);
  }
}

function fieldToJson({ name, type, nullable, metadata }: StructField): JsonObject {
  return { name, type: typeToJson(type), nullable, metadata: metadata ?? {} };
}

function invalid(json: unknown): Error {
  const message = `${JSON.stringify(json)} does not describe a data type.`;
  return sparkError(SparkIllegalArgumentException, 'INVALID_JSON_DATA_TYPE', message);
}

function fieldFromJson(json: JsonObject): StructField {
  if (typeof json?.name !== 'string') throw invalid(json);
  const field = {
    name: json.name,
    type: typeFromJson(json.type),
    nullable: json.nullable !== false,
  };
  const metadata = (json.metadata ?? {}) as JsonObject;
  return Object.keys(metadata).length > 0 ? { ...field, metadata } : field;
}

function namedType(name: string): DataType {
  if (name === 'timestamp') return { kind: 'timestamp' };
  try {
    return parseDataType(name === 'null' ? 'void' : name);
  } catch {
    throw invalid(name);
  }
}

/** Reads what `JSON.parse` made of Spark's JSON form of a type. */
export function typeFromJson(json: unknown): DataType {
  if (typeof json === 'string') return namedType(json);
  const node = (json ?? {}) as JsonObject;
  if (node.type === 'array') {
    return arrayType(typeFromJson(node.elementType), node.containsNull !== false);
  }
  if (node.type === 'map') {
    const [key, value] = [node.keyType, node.valueType].map(typeFromJson);
    return mapType(key, value, node.valueContainsNull !== false);
  }
  if (node.type === 'struct' && Array.isArray(node.fields)) {
    return structType(node.fields.map(fieldFromJson));
  }
  if (node.type === 'udt' && node.class === VECTOR_CLASS) return VECTOR;
  if (node.type === 'udt' && node.sqlType) return typeFromJson(node.sqlType);
  throw invalid(json);
}
