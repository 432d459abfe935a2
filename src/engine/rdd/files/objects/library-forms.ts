import type { CalendarInterval } from '../../../api/encoders/calendar-interval.js';
import type { Row } from '../../../api/row.js';
import type { DataType } from '../../../sql/types/data-type.js';
import { typeFromJson, typeToJson } from '../../../sql/types/type-json.js';
import {
  JavaBigDecimal,
  JavaBigInteger,
  MathContext,
  ScalaBigDecimal,
  ScalaBigInt,
} from '../../../values/big-numbers/index.js';
import { exactClassOf, findClass } from '../../../values/class-registry.js';
import type { JavaEnum } from '../../../values/java-enum.js';
import { TupleOrdering, type Ordering } from '../../../values/ordering.js';
import type { Product } from '../../../values/hashing.js';
import { productElements } from '../../../values/product.js';
import { fromJoda, joda } from '../../../values/time/joda-bridge.js';
import {
  timestampOf,
  type JavaDate,
  type SqlTimestamp,
} from '../../../values/time/legacy-dates.js';
import { ZonedDateTime } from '../../../values/time/temporals.js';
import { MAX_TUPLE_ARITY, tupleOf } from '../../../values/tuples.js';
import { COLLECTION_FORMS } from './collection-forms.js';
import { callStatic, construct, RepeatedText, type StoredForm } from './stored-form.js';

const ROW = 'org.apache.spark.sql.Row';
const ISO_CLASSES =
  'LocalDate LocalTime LocalDateTime OffsetDateTime Instant YearMonth MonthDay Duration Period';

/** Its parts are the arguments of its public constructor. */
function constructed<T>(name: string, parts: (value: T) => readonly unknown[]): StoredForm<T> {
  return { name, parts, rebuild: (args: unknown[]) => construct(name, ...args) };
}

function textual(name: string, parse: (text: string) => unknown): StoredForm<object> {
  return { name, parts: (value) => [String(value)], rebuild: ([text]: [string]) => parse(text) };
}

function isoText(name: string): StoredForm<object> {
  const parse = (text: string): unknown => fromJoda(joda()[name as 'Instant'].parse(text));
  return textual(`java.time.${name}`, parse);
}

const schemaTexts = new WeakMap<DataType, RepeatedText>();
let lastSchema: { readonly json: string; readonly type: DataType } | undefined;

function storedSchema(type: DataType): RepeatedText {
  if (!schemaTexts.has(type)) {
    schemaTexts.set(type, new RepeatedText(JSON.stringify(typeToJson(type))));
  }
  return schemaTexts.get(type)!;
}

function schemaOf(json: string): DataType {
  if (lastSchema?.json !== json) lastSchema = { json, type: typeFromJson(JSON.parse(json)) };
  return lastSchema.type;
}

const FORMS: readonly StoredForm[] = [
  ...COLLECTION_FORMS,
  {
    name: 'scala.Tuple',
    classes: Array.from({ length: MAX_TUPLE_ARITY }, (_, index) => `scala.Tuple${index + 1}`),
    parts: productElements,
    rebuild: tupleOf,
  },
  ...['Some', 'util.Left', 'util.Right', 'util.Success'].map((name) =>
    constructed<Product>(`scala.${name}`, productElements),
  ),
  textual('scala.math.BigInt', (digits) => new ScalaBigInt(digits)),
  textual('java.math.BigInteger', (digits) => new JavaBigInteger(digits)),
  textual('java.math.BigDecimal', (text) => new JavaBigDecimal(text)),
  {
    name: 'scala.math.BigDecimal',
    parts: ({ bigDecimal, mc }: ScalaBigDecimal) => [
      String(bigDecimal),
      mc.getPrecision(),
      mc.getRoundingMode(),
    ],
    rebuild: ([text, precision, rounding]: [string, number, JavaEnum]) =>
      new ScalaBigDecimal(new JavaBigDecimal(text), new MathContext(precision, rounding)),
  },
  ...['util.Date', 'sql.Date', 'sql.Time'].map((name) =>
    constructed(`java.${name}`, (date: JavaDate) => [date.getTime()]),
  ),
  {
    name: 'java.sql.Timestamp',
    parts: (timestamp: SqlTimestamp) => [timestamp.getTime(), timestamp.getNanos()],
    rebuild: ([millis, nanos]: [bigint, number]) => timestampOf(Number(millis), nanos),
  },
  ...ISO_CLASSES.split(' ').map(isoText),
  textual('java.time.Year', (digits) => fromJoda(joda().Year.of(Number(digits)))),
  {
    ...textual('java.time.ZoneId', (id) => fromJoda(joda().ZoneId.of(id))),
    classes: ['java.time.ZoneId', 'java.time.ZoneOffset'],
  },
  {
    name: 'java.time.ZonedDateTime',
    parts: ({ inner }: ZonedDateTime) => [String(inner.toInstant()), inner.zone().id()],
    rebuild: ([instant, zone]: [string, string]) =>
      new ZonedDateTime(joda().Instant.parse(instant).atZone(joda().ZoneId.of(zone))),
  },
  textual('java.util.UUID', (text) => callStatic('java.util.UUID', 'fromString', text)),
  constructed('scala.collection.mutable.StringBuilder', (builder) => [String(builder)]),
  constructed('java.lang.StringBuilder', (builder) => [String(builder)]),
  {
    name: 'scala.Enumeration.Value',
    classes: ['scala.Enumeration.Val'],
    parts: (value: { enumeration: object; id(): number }) => [
      value.enumeration,
      value.id(),
      String(value),
    ],
    // The enumeration may not have started on this thread, so it cannot be asked for the value.
    rebuild([enumeration, valueId, valueName]: unknown[]) {
      const { prototype } = findClass('scala.Enumeration.Val')!.implementation;
      return Object.assign(Object.create(prototype) as object, { enumeration, valueId, valueName });
    },
  },
  {
    name: 'scala.math.Ordering.Reverse',
    parts: (ordering: Ordering) => [ordering.reverse()],
    rebuild: ([forward]: [Ordering]) => forward.reverse(),
  },
  {
    name: 'scala.math.Ordering.Tuple',
    classes: ['scala.math.Ordering.OfTuples'],
    parts: ({ elements }: TupleOrdering) => elements,
    rebuild: (elements: Ordering[]) => new TupleOrdering(elements),
  },
  {
    name: ROW,
    classes: [ROW, 'org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema'],
    parts: ({ struct, values }: Row) => [struct ? storedSchema(struct) : null, ...values],
    rebuild: ([json, ...values]: [string | null, ...unknown[]]) =>
      construct(ROW, values, json === null ? undefined : schemaOf(json)),
  },
  constructed(
    'org.apache.spark.unsafe.types.CalendarInterval',
    ({ months, days, microseconds }: CalendarInterval) => [months, days, microseconds],
  ),
];

const formsByName = new Map(FORMS.map((form) => [form.name, form]));
const formsByClass = new Map(
  FORMS.flatMap((form) => (form.classes ?? [form.name]).map((name) => [name, form] as const)),
);

export function formNamed(name: string): StoredForm | undefined {
  return formsByName.get(name);
}

/** A subclass may hold more than its parent does, so it does not inherit the form. */
export function formOf(value: object): StoredForm | undefined {
  return formsByClass.get(exactClassOf(value)?.name ?? '');
}
