/** The SQL that differs between vendors. */
import { SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import type { DataType } from '../../sql/types/data-type.js';
import { catalogString } from '../../sql/types/type-names.js';
import type { Constant } from '../predicates.js';
import type { Vendor } from './target.js';

/** A column of a server's result. */
export interface SourceColumn {
  readonly name: string;
  /** CHAR and VARCHAR keep their lengths here. */
  readonly type: DataType;
  /** Set where the server's form of a value is not the plain one for the type. */
  readonly form?: 'bits' | 'year' | 'time' | 'spatial';
  /** The server compares the values just as they are read; for text, at least finds them equal. */
  readonly isComparable?: boolean;
}

export interface Statement {
  readonly sql: string;
  readonly constants: readonly Constant[];
}

type TypeNames = Partial<Record<DataType['kind'], string>>;

const SHARED_NAMES: TypeNames = {
  short: 'SMALLINT',
  int: 'INTEGER',
  long: 'BIGINT',
  double: 'DOUBLE PRECISION',
  date: 'DATE',
};

const TYPE_NAMES: Record<Vendor, TypeNames> = {
  mysql: {
    ...SHARED_NAMES,
    boolean: 'BIT(1)',
    byte: 'TINYINT',
    float: 'FLOAT',
    string: 'LONGTEXT',
    binary: 'BLOB',
    timestamp: 'TIMESTAMP',
    timestampNtz: 'DATETIME',
  },
  postgresql: {
    ...SHARED_NAMES,
    boolean: 'BOOLEAN',
    byte: 'SMALLINT',
    float: 'FLOAT4',
    string: 'TEXT',
    binary: 'BYTEA',
    timestamp: 'TIMESTAMP WITH TIME ZONE',
    timestampNtz: 'TIMESTAMP',
  },
};

export function quoteColumn(vendor: Vendor, name: string): string {
  const quote = vendor === 'mysql' ? '`' : '"';
  return quote + name.replaceAll(quote, quote + quote) + quote;
}

/** The type that Spark gives a new table's column. */
export function serverTypeName(vendor: Vendor, type: DataType): string {
  if (type.kind === 'decimal') return `DECIMAL(${type.precision},${type.scale})`;
  if (type.kind === 'string' && type.constraint) return catalogString(type).toUpperCase();
  if (type.kind === 'array' && vendor === 'postgresql') {
    return `${serverTypeName(vendor, type.element)}[]`;
  }
  const name = TYPE_NAMES[vendor][type.kind];
  if (name) return name;
  throw new SparkIllegalArgumentException(`No JDBC type holds ${catalogString(type)}.`);
}

/** Where the bound value numbered `position`, from 1, goes. */
export function placeholder(vendor: Vendor, position: number, type: DataType): string {
  if (vendor === 'postgresql') {
    // Text is left for the server to type, so that it also fits an enum, a uuid or json.
    return type.kind === 'string'
      ? `$${position}`
      : `$${position}::${serverTypeName(vendor, type)}`;
  }
  // These travel as text, which MySQL would compare as a double.
  if (type.kind === 'long') return 'CAST(? AS SIGNED)';
  return type.kind === 'decimal' ? `CAST(? AS DECIMAL(65,${Math.min(type.scale, 30)}))` : '?';
}

/** Collects a statement's bound values as its text is put together, from left to right. */
export class Bindings {
  readonly constants: Constant[] = [];

  constructor(private readonly vendor: Vendor) {}

  add(constant: Constant): string {
    return placeholder(this.vendor, this.constants.push(constant), constant.type);
  }
}
