/** The objects that `spark.catalog` lists. */
import type { DatumRow } from '../../sql/types/datum.js';
import { registerClass } from '../../values/class-registry.js';
import { runtimeType, type RuntimeType } from '../../values/runtime-type.js';
import type { Dataset } from '../dataset.js';
import { Encoder } from '../encoders/encoder.js';
import type { SparkSession } from '../spark-session.js';

const TEXT = runtimeType('java.lang.String');
const FLAG = runtimeType('scala.Boolean');
const NAMESPACE = runtimeType('scala.Array', TEXT);

export interface EntryKind {
  of(row: DatumRow): object;
  dataset(session: SparkSession, rows: readonly DatumRow[]): Dataset;
}

/** `shown` lists what `toString` prints, as a field's name or as `label=field`. */
function defineEntry(
  className: string,
  types: Readonly<Record<string, RuntimeType>>,
  shown: string,
): EntryKind {
  const names = Object.keys(types);
  class Entry {
    [field: string]: unknown;

    constructor(...values: unknown[]) {
      names.forEach((name, index) => (this[name] = values[index]));
    }

    get database(): string | null {
      return (this.namespace as string[] | null)?.[0] ?? null;
    }

    productElement(index: number): unknown {
      return this[names[index]];
    }

    toString(): string {
      const pairs = shown.split(' ').flatMap((item) => {
        const [label, field = label] = item.split('=');
        return this[field] === null ? [] : `${label}='${this[field]}'`;
      });
      return `${className.replace('Metadata', '')}[${pairs.join(', ')}${className === 'CatalogMetadata' ? ', ' : ''}]`;
    }
  }
  const name = `org.apache.spark.sql.catalog.${className}`;
  registerClass(name, Entry);
  return {
    of: (row) => new Entry(...row),
    dataset(session, rows) {
      const fields = names.map((field) => ({ name: field, type: types[field] }));
      const encoder = Encoder.of({ name, args: [], implementation: Entry, fields });
      return session.dataFrame({ kind: 'local', schema: encoder.columns, rows }).as(encoder);
    },
  };
}

export const CATALOGS = defineEntry(
  'CatalogMetadata',
  { name: TEXT, description: TEXT },
  'name description',
);

export const DATABASES = defineEntry(
  'Database',
  { name: TEXT, catalog: TEXT, description: TEXT, locationUri: TEXT },
  'name catalog description path=locationUri',
);

export const TABLES = defineEntry(
  'Table',
  {
    name: TEXT,
    catalog: TEXT,
    namespace: NAMESPACE,
    description: TEXT,
    tableType: TEXT,
    isTemporary: FLAG,
  },
  'name catalog database description tableType isTemporary',
);

export const COLUMNS = defineEntry(
  'Column',
  {
    name: TEXT,
    description: TEXT,
    dataType: TEXT,
    nullable: FLAG,
    isPartition: FLAG,
    isBucket: FLAG,
    isCluster: FLAG,
  },
  'name description dataType nullable isPartition isBucket isCluster',
);

export const FUNCTIONS = defineEntry(
  'Function',
  {
    name: TEXT,
    catalog: TEXT,
    namespace: NAMESPACE,
    description: TEXT,
    className: TEXT,
    isTemporary: FLAG,
  },
  'name catalog database description className isTemporary',
);

export const PARTITIONS = defineEntry('TablePartition', { partition: TEXT }, 'partition');
