/** Derives codecs from static Scala types. */
import {
  sparkError,
  SparkUnsupportedOperationException,
  unsupported,
} from '../../errors/spark-errors.js';
import type { RuntimeField, RuntimeType } from '../../values/runtime-type.js';
import {
  isNullable,
  isRecord,
  tupleCodec,
  type Codec,
  type LeafCodec,
  type RecordCodec,
} from './codec.js';
import { LEAVES } from './leaves.js';

const BOXED_CLASSES: Readonly<Record<string, string>> = {
  'scala.Boolean': 'java.lang.Boolean',
  'scala.Byte': 'java.lang.Byte',
  'scala.Short': 'java.lang.Short',
  'scala.Int': 'java.lang.Integer',
  'scala.Long': 'java.lang.Long',
  'scala.Float': 'java.lang.Float',
  'scala.Double': 'java.lang.Double',
};

const SEQUENCE =
  /^(scala\.Array|java\.util\.(List|Set)|scala\.collection\..*(Seq|List|Vector|Buffer|Queue|Set|Range.*|\$colon\$colon|::))$/;
const MAP = /^(java\.util|scala\.collection)\..*Map$/;

export function leafCodec(name: string): LeafCodec {
  const className = BOXED_CLASSES[name] ?? name;
  return {
    kind: 'leaf',
    className,
    type: LEAVES.get(className)!.type,
    primitive: className !== name,
  };
}

function noEncoder(name: string, path: readonly string[]): Error {
  if (name === 'java.time.LocalTime') return unsupported('the type TIME');
  const where = path.length > 0 ? ` (in the field ${path.join('.')})` : '';
  const message = `Spark SQL has no encoder for the type ${name.replace(/^scala\.(?=\w+$)/, '')}${where}.`;
  return sparkError(SparkUnsupportedOperationException, 'ENCODER_NOT_FOUND', message);
}

function recordCodec(
  kind: 'caseClass' | 'bean',
  type: RuntimeType,
  members: readonly RuntimeField[],
  path: readonly string[],
): RecordCodec {
  const fields = members.map(({ name, type: memberType, generic }) => {
    const own = codecOf(memberType, [...path, name], kind === 'bean');
    const inner = memberType.isValueClass && isRecord(own) ? own.fields[0].codec : undefined;
    const codec = inner?.kind === 'leaf' ? { ...inner, wrapper: memberType.implementation } : own;
    return { name, codec, nullable: isNullable(codec), generic };
  });
  return { kind, fields, className: type.name, implementation: type.implementation };
}

/** A bean's properties come in alphabetical order, as Java's introspection lists them. */
export function beanCodec(type: RuntimeType, path: readonly string[] = []): RecordCodec {
  const properties = (type.beanProperties ?? []).toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return recordCodec('bean', type, properties, path);
}

export function codecOf(type: RuntimeType, path: readonly string[] = [], inBean = false): Codec {
  const { name, args } = type;
  const part = (index: number): Codec => codecOf(args[index], path, inBean);
  if (name in BOXED_CLASSES || LEAVES.has(name)) return leafCodec(name);
  if (type.enumeration)
    return { ...leafCodec('java.lang.String'), enumeration: type.enumeration as never };
  if (name === 'scala.Array' && args[0].name === 'scala.Byte') return leafCodec('[B');
  if (name === 'scala.Option' || name === 'scala.Some') {
    return { kind: 'option', className: 'scala.Option', inner: part(0) };
  }
  if (/^scala\.Tuple\d+$/.test(name)) return tupleCodec(args.map((_, index) => part(index)));
  if (type.fields) return recordCodec('caseClass', type, type.fields, path);
  if (inBean && type.beanProperties) return beanCodec(type, path);
  if (MAP.test(name)) {
    const value = part(1);
    return {
      kind: 'map',
      className: name,
      key: part(0),
      value,
      valueContainsNull: isNullable(value),
    };
  }
  if (SEQUENCE.test(name)) {
    const element = args.length > 0 ? part(0) : leafCodec('scala.Int');
    return { kind: 'sequence', className: name, element, containsNull: isNullable(element) };
  }
  if (type.implementation && 'productArity' in type.implementation.prototype) {
    const message = `${name} holds values of its own type, which no schema can describe.`;
    throw sparkError(SparkUnsupportedOperationException, 'CIRCULAR_CLASS_REFERENCE', message);
  }
  throw noEncoder(name, path);
}
