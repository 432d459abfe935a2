/** From what Hive or Spark stored in the metastore to the catalog's records. */
import { HIVE_FORMATS } from '../../catalog/hive-formats.js';
import type * as records from '../../catalog/records.js';
import { isSparkThrowable, unsupported } from '../../errors/spark-errors.js';
import { resolvePath } from '../../io/paths.js';
import { NULL_PARTITION, partitionPath } from '../../sources/files/partition-paths.js';
import type { Bucketing, Properties } from '../../sql/commands/command.js';
import { parseDataType } from '../../sql/parser/parse.js';
import { structType, type StructField, type StructType } from '../../sql/types/data-type.js';
import { typeFromJson } from '../../sql/types/type-json.js';
import { sameType } from '../../sql/types/type-relations.js';
import * as keys from './fields.js';
import { Column, Database, Partition, Serde, Storage, Table } from './fields.js';
import {
  asNumber,
  asStruct,
  asStructs,
  asText,
  asTextMap,
  asTexts,
  type Struct,
} from './thrift.js';

const BOOKKEEPING = /^(spark\.sql\.|view\.|EXTERNAL$|comment$|clusteringColumns$)/;

function listIn(parameters: Properties, list: keyof typeof keys.LISTS): string[] {
  const [count, prefix] = keys.LISTS[list];
  return Array.from(
    { length: Number(parameters[count] ?? 0) },
    (_, index) => parameters[prefix + index],
  );
}

function without(properties: Properties, isLeftOut: (key: string) => boolean): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([key]) => !isLeftOut(key)));
}

function fieldOf(column: Struct): StructField {
  const [name, type, comment] = [Column.Name, Column.Type, Column.Comment].map((field) =>
    asText(column[field]),
  );
  try {
    return {
      name: name!,
      type: parseDataType(type!),
      nullable: true,
      metadata: comment ? { comment } : undefined,
    };
  } catch (error) {
    throw isSparkThrowable(error)
      ? unsupported(`the Hive type ${type} of the column ${name}`)
      : error;
  }
}

export function databaseRecord(database: Struct): records.DatabaseRecord {
  return {
    name: asText(database[Database.Name])!,
    location: resolvePath(asText(database[Database.Location])!),
    owner: asText(database[Database.Owner]) ?? '',
    comment: asText(database[Database.Description]) || undefined,
    properties: asTextMap(database[Database.Parameters]),
  };
}

export class StoredTable {
  readonly parameters: Properties;
  private readonly storage: Struct;
  private readonly serde: Struct;

  constructor(readonly table: Struct) {
    this.parameters = asTextMap(table[Table.Parameters]);
    this.storage = asStruct(table[Table.Storage]);
    this.serde = asStruct(this.storage[Storage.Serde]);
  }

  get id(): records.StoredName {
    return { database: asText(this.table[Table.Database])!, name: asText(this.table[Table.Name])! };
  }

  get isPartitioned(): boolean {
    return asStructs(this.table[Table.PartitionKeys]).length > 0;
  }

  record(partitions: readonly Struct[]): records.RelationRecord {
    const schema = this.schema();
    if (this.isView()) return { ...this.facts(), ...this.viewFacts(schema), schema };
    const { provider, options, location, hive } = this.format();
    const partitionBy = schema.fields
      .slice(schema.fields.length - asStructs(this.table[Table.PartitionKeys]).length)
      .map(({ name }) => name);
    const placed = partitions.map((partition) => partitionRecord(partition, location, partitionBy));
    const bucketing = this.bucketing();
    return {
      ...{
        ...this.facts(),
        kind: this.kind(),
        schema,
        provider,
        options,
        location,
        hive,
        partitionBy,
        bucketing,
      },
      partitions: placed,
      clusterBy: this.clusterBy(),
      statistics: this.statistics(),
      unreadable: this.whyUnreadable(partitions),
      unwritable: hive && bucketing && "Hive's buckets",
    };
  }

  /** Enough for a listing, which no table of a strange kind may break. The rest is read on demand. */
  summary(readWhole: () => records.RelationRecord): records.RelationRecord {
    const known = { ...this.facts(), kind: this.isView() ? 'view' : this.kind() };
    let whole: records.RelationRecord | undefined;
    const record = (): records.RelationRecord => (whole ??= readWhole());
    return new Proxy(known, {
      get: (own, key) => Reflect.get(key in own ? own : record(), key),
      ownKeys: () => Reflect.ownKeys(record()),
      getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(record(), key),
    }) as records.RelationRecord;
  }

  private isView(): boolean {
    return asText(this.table[Table.Type]) === 'VIRTUAL_VIEW';
  }

  private kind(): 'managed' | 'external' {
    return asText(this.table[Table.Type]) === 'MANAGED_TABLE' ? 'managed' : 'external';
  }

  private provider(): string {
    return this.parameters[keys.PROVIDER] ?? 'hive';
  }

  private facts(): Pick<
    records.TableRecord,
    'database' | 'name' | 'created' | 'owner' | 'comment' | 'properties'
  > {
    const isHidden = (key: string): boolean =>
      BOOKKEEPING.test(key) ||
      keys.HIVE_STATISTICS.includes(key) ||
      (key === 'transient_lastDdlTime' && this.provider() !== 'hive');
    return {
      ...this.id,
      created: asNumber(this.table[Table.Created]) * 1000,
      owner: asText(this.table[Table.Owner]) ?? '',
      comment: this.parameters.comment,
      properties: without(this.parameters, isHidden),
    };
  }

  /** Spark's copy keeps letter case and more types, but Hive may have changed its own since. */
  private schema(): StructType {
    const json = this.parameters[keys.SCHEMA] ?? listIn(this.parameters, 'schemaParts').join('');
    const sparks = json ? (typeFromJson(JSON.parse(json)) as StructType) : undefined;
    if (sparks && (this.provider() !== 'hive' || this.isView())) return sparks;
    const columns = [this.storage[Storage.Columns], this.table[Table.PartitionKeys]].flatMap(
      asStructs,
    );
    const hives = structType(columns.map(fieldOf));
    return sparks && sameType(sparks, hives) ? sparks : hives;
  }

  private viewFacts({
    fields,
  }: StructType): Omit<records.ViewRecord, keyof ReturnType<StoredTable['facts']> | 'schema'> {
    const { parameters } = this;
    const queryColumns = listIn(parameters, 'viewColumns');
    const settings = Object.entries(parameters).filter(([key]) =>
      key.startsWith(keys.VIEW_SETTING),
    );
    return {
      kind: 'view',
      text: asText(this.table[Table.ExpandedText])!,
      queryColumns: queryColumns.length > 0 ? queryColumns : fields.map(({ name }) => name),
      currentDatabase: listIn(parameters, 'viewNamespace').at(-1) ?? this.id.database,
      settings: Object.fromEntries(
        settings.map(([key, value]) => [key.slice(keys.VIEW_SETTING.length), value]),
      ),
      schemaMode: parameters['view.schemaMode'] ?? 'COMPENSATION',
    };
  }

  private format(): Pick<records.TableRecord, 'provider' | 'options' | 'location' | 'hive'> {
    const provider = this.provider();
    const options = asTextMap(this.serde[Serde.Parameters]);
    const folder = asText(this.storage[Storage.Location]) ?? '/';
    if (provider !== 'hive') {
      const own = without(options, (key) => key === 'path' || key === 'serialization.format');
      return { provider, options: own, location: resolvePath(options.path ?? folder) };
    }
    const [inputFormat, outputFormat] = [Storage.InputFormat, Storage.OutputFormat].map(
      (field) => asText(this.storage[field]) ?? '',
    );
    const hive = { serde: asText(this.serde[Serde.Library]) ?? '', inputFormat, outputFormat };
    return { provider, options, location: resolvePath(folder), hive };
  }

  private bucketing(): Bucketing | undefined {
    const { parameters, storage } = this;
    const count = Number(
      parameters[`${keys.SCHEMA}.numBuckets`] ?? asNumber(storage[Storage.BucketCount]),
    );
    if (count <= 0) return undefined;
    if (this.provider() !== 'hive') {
      return {
        count,
        columns: listIn(parameters, 'bucketColumns'),
        sortColumns: listIn(parameters, 'sortColumns'),
      };
    }
    const sortColumns = asStructs(storage[Storage.SortColumns]).map((order) =>
      asText(order[Column.Name])!,
    );
    return { count, columns: asTexts(storage[Storage.BucketColumns]), sortColumns };
  }

  private clusterBy(): string[] | undefined {
    const paths = JSON.parse(this.parameters[keys.CLUSTER_BY] ?? 'null') as string[][] | null;
    return paths?.map((path) => path.join('.'));
  }

  private statistics(): records.Statistics | undefined {
    const { parameters } = this;
    const [bytes, rows] = ['totalSize', 'numRows'].map(
      (key) => parameters[`${keys.STATISTICS}.${key}`] ?? parameters[key],
    );
    if (bytes === undefined && parameters.COLUMN_STATS_ACCURATE === undefined) return undefined;
    return { bytes: Number(bytes ?? 0), rows: Number(rows) >= 0 ? Number(rows) : undefined };
  }

  /** Reading such a table's files as they lie would give wrong rows. */
  private whyUnreadable(partitions: readonly Struct[]): string | undefined {
    const { parameters } = this;
    if (parameters.transactional?.toLowerCase() === 'true') return "Hive's transactional tables";
    if (parameters.storage_handler) return `the storage handler ${parameters.storage_handler}`;
    if (this.provider() !== 'hive') {
      const isUntracked = this.isPartitioned && parameters[keys.PARTITION_PROVIDER] !== 'catalog';
      return isUntracked ? 'a table whose partitions the metastore does not track' : undefined;
    }
    const input = asText(this.storage[Storage.InputFormat]);
    if (!Object.values(HIVE_FORMATS).some(({ inputFormat }) => inputFormat === input)) {
      return `the Hive input format ${input}`;
    }
    if (asStructs(this.storage[Storage.Columns]).length === 0) {
      return 'a table whose SerDe supplies its columns';
    }
    const formatOf = (storage: Struct): string => {
      const serde = asStruct(storage[Storage.Serde]);
      const delimiter = asTextMap(serde[Serde.Parameters])['field.delim'];
      return [asText(storage[Storage.InputFormat]), asText(serde[Serde.Library]), delimiter].join();
    };
    const isMixed = partitions.some(
      (partition) => formatOf(asStruct(partition[Partition.Storage])) !== formatOf(this.storage),
    );
    return isMixed ? 'partitions in another format than their table' : undefined;
  }
}

function partitionRecord(
  partition: Struct,
  folder: string,
  names: readonly string[],
): records.PartitionRecord {
  const values = asTexts(partition[Partition.Values]).map((value) =>
    value === NULL_PARTITION ? null : value,
  );
  const location = resolvePath(asText(asStruct(partition[Partition.Storage])[Storage.Location])!);
  if (location === `${folder}/${partitionPath(names, values)}`) return { values };
  return {
    values,
    location: location.startsWith(`${folder}/`) ? `.${location.slice(folder.length)}` : location,
  };
}
