/** How Spark prints an encoder, which the shell shows for every `val` that holds one. */
import { Metadata } from '../types/metadata.js';
import { constructorText } from '../types/type-text.js';
import type { Codec, LeafCodec, RecordCodec } from './codec.js';

const LEAF_NAMES: Readonly<Record<string, string>> = {
  '[B': 'Binary',
  'java.lang.Integer': 'BoxedInt',
  'java.lang.String': 'String',
  'java.math.BigInteger': 'JavaBigInt',
  'java.time.Duration': 'DayTimeInterval',
  'java.time.Period': 'YearMonthInterval',
  'scala.math.BigInt': 'ScalaBigInt',
};
const OUTER_GETTER = 'Some(org.apache.spark.sql.catalyst.encoders.OuterScopes$$$Lambda@00000000)';

/** The encoders of a Row's values are lenient: they take any class of decimal or of sequence. */
function leafText({ className, type, primitive }: LeafCodec, isLenient: boolean): string {
  const name = className.split('.').at(-1)!;
  if (primitive) return `Primitive${name === 'Integer' ? 'Int' : name}Encoder`;
  if (className in LEAF_NAMES) return `${LEAF_NAMES[className]}Encoder`;
  if (className.startsWith('java.lang.')) return `Boxed${name}Encoder`;
  if (type.kind === 'date' || type.kind === 'timestamp') return `${name}Encoder(false)`;
  if (type.kind !== 'decimal') return `${name}Encoder`;
  if (className.startsWith('java.'))
    return `JavaDecimalEncoder(${constructorText(type)},${isLenient})`;
  return `${name === 'Decimal' ? 'Spark' : 'Scala'}DecimalEncoder(${constructorText(type)})`;
}

function recordText({ kind, className, fields, implementation }: RecordCodec): string {
  const texts = fields.map(({ name, codec, nullable, metadata }) => {
    const encoder = encoderText(codec, kind === 'row');
    return `EncoderField(${name},${encoder},${nullable},${new Metadata(metadata).json()},None,None)`;
  });
  if (kind === 'row') return `RowEncoder(ArraySeq(${texts.join(', ')}))`;
  if (kind === 'bean') return `JavaBeanEncoder(${className},ArraySeq(${texts.join(', ')}))`;
  const outer = implementation && kind === 'caseClass' ? OUTER_GETTER : 'None';
  return `ProductEncoder(${className},List(${texts.join(', ')}),${outer})`;
}

export function encoderText(codec: Codec, isLenient = false): string {
  const inner = (part: Codec): string => encoderText(part, isLenient);
  switch (codec.kind) {
    case 'leaf':
      return leafText(codec, isLenient);
    case 'option':
      return `OptionEncoder(${inner(codec.inner)})`;
    case 'sequence': {
      const element = `${inner(codec.element)},${codec.containsNull}`;
      if (codec.className === 'scala.Array') return `ArrayEncoder(${element})`;
      return `IterableEncoder(${codec.className},${element},${isLenient})`;
    }
    case 'map':
      return `MapEncoder(${codec.className},${inner(codec.key)},${inner(codec.value)},${codec.valueContainsNull})`;
    default:
      return recordText(codec);
  }
}
