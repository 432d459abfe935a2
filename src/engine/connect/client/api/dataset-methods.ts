/** The methods of a Dataset that are more than a plan and its rows, so that the server must answer them. */
import { aliased, call } from '../../../api/column.js';
import type { Dataset } from '../../../api/dataset.js';
import { select } from '../../../api/dataset/columns.js';
import { StatFunctions } from '../../../api/dataset/stat-functions.js';
import { StructType } from '../../../api/types/struct-type.js';
import { constructorText } from '../../../api/types/type-text.js';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { unsupported } from '../../../errors/spark-errors.js';
import { STORAGE_LEVELS, type StorageLevel } from '../../../rdd/storage/storage-level.js';
import { printOut } from '../../../runtime/output.js';
import type { StructType as Schema } from '../../../sql/types/data-type.js';
import { Tuple2 } from '../../../values/tuples.js';
import type { Message } from '../../protocol/messages.js';
import { storageLevelFromMessage } from '../../values/storage-levels.js';
import { refuseClosure } from '../plans/closures.js';
import { remoteSourceOf, withPlanId } from '../plans/remote-plans.js';
import { relationOf, remoteFrame, remoteOf, type Methods } from './remote-of.js';
import { RemoteTableWriter, RemoteWriter } from './writers.js';

const EXPLAIN_MODES = ['simple', 'extended', 'codegen', 'cost', 'formatted'] as const;
const DEFAULT_ROW_COUNT = 20;
const DEFAULT_TRUNCATE = 20;

function ask(
  { session }: Dataset,
  question: Message<'AnalyzePlanRequest'>,
): Message<'AnalyzePlanResponse'> {
  return remoteOf(session).ask(question);
}

function planOf(dataset: Dataset): { plan: Message<'Plan'> } {
  return { plan: { root: relationOf(dataset) } };
}

function exactSchema({ plan, schema }: Dataset): Schema {
  const [foreign] = remoteSourceOf(plan)?.foreignTypes ?? [];
  if (foreign) {
    throw unsupported(`the data type ${foreign} as a Scala value`, 'printSchema shows it.');
  }
  return schema;
}

function show(
  dataset: Dataset,
  rows: number | boolean = DEFAULT_ROW_COUNT,
  width: number | boolean = true,
  vertical = false,
): void {
  if (typeof rows === 'boolean') return show(dataset, DEFAULT_ROW_COUNT, rows);
  const truncate = width === true ? DEFAULT_TRUNCATE : Number(width);
  const showString = { input: relationOf(dataset), numRows: rows, truncate, vertical };
  const [[text]] = [...remoteOf(dataset.session).rowsOf(withPlanId({ showString }))];
  printOut(`${text as string}\n`);
}

function explain(dataset: Dataset, given: string | boolean = false): void {
  const word = typeof given === 'string' ? given.toLowerCase() : EXPLAIN_MODES[Number(given)];
  const explainMode = EXPLAIN_MODES.find((mode) => mode === word);
  if (!explainMode) {
    throw new IllegalArgumentException(`The modes of explain are ${EXPLAIN_MODES.join(', ')}.`);
  }
  printOut(
    `${ask(dataset, { explain: { ...planOf(dataset), explainMode } }).explain?.explainString}\n`,
  );
}

function checkpointer(local: boolean) {
  return (dataset: Dataset, eager = true): Dataset => {
    const { session, typedEncoder } = dataset;
    const result = remoteOf(session).run({
      checkpointCommand: { relation: relationOf(dataset), local, eager },
    });
    return remoteFrame(session, {
      cachedRemoteRelation: result.checkpointCommandResult?.relation,
    }).as(typedEncoder);
  };
}

function viewMaker(options: { isGlobal: boolean; replace: boolean }) {
  return (dataset: Dataset, name: string): void =>
    void remoteOf(dataset.session).run({
      createDataframeView: { input: relationOf(dataset), name, ...options },
    });
}

/** The local `freqItems` counts the rows here, so it would fetch them all. */
class RemoteStatFunctions extends StatFunctions {
  constructor(private readonly source: Dataset) {
    super(source);
  }

  override freqItems(names: Iterable<string>, support?: number): Dataset {
    return remoteFrame(this.source.session, {
      freqItems: { input: relationOf(this.source), cols: [...names], support },
    });
  }
}

export const REMOTE_DATASET_METHODS: Methods<Dataset> = {
  show,
  explain,
  checkpoint: checkpointer(false),
  localCheckpoint: checkpointer(true),
  createTempView: viewMaker({ isGlobal: false, replace: false }),
  createOrReplaceTempView: viewMaker({ isGlobal: false, replace: true }),
  createGlobalTempView: viewMaker({ isGlobal: true, replace: false }),
  createOrReplaceGlobalTempView: viewMaker({ isGlobal: true, replace: true }),
  schema: (dataset: Dataset) => StructType.of(exactSchema(dataset)),
  dtypes: (dataset: Dataset) =>
    exactSchema(dataset).fields.map(({ name, type }) => new Tuple2(name, constructorText(type))),
  printSchema: (dataset: Dataset, level?: number) =>
    printOut(
      `${ask(dataset, { treeString: { ...planOf(dataset), level } }).treeString?.treeString}\n`,
    ),
  isLocal: (dataset: Dataset) =>
    ask(dataset, { isLocal: planOf(dataset) }).isLocal?.isLocal ?? false,
  inputFiles: (dataset: Dataset) =>
    ask(dataset, { inputFiles: planOf(dataset) }).inputFiles?.files ?? [],
  semanticHash: (dataset: Dataset) =>
    ask(dataset, { semanticHash: planOf(dataset) }).semanticHash?.result ?? 0,
  stat: (dataset: Dataset) => new RemoteStatFunctions(dataset),
  write: (dataset: Dataset) => new RemoteWriter(dataset),
  writeTo: (dataset: Dataset, table: string) => new RemoteTableWriter(dataset, table),
  zipWithIndex: (dataset: Dataset, name: string = 'index') =>
    select(dataset, '*', aliased(call('distributed_sequence_id'), name)),
  reduce: () => refuseClosure('reduce'),

  sameSemantics(left: Dataset, right: Dataset): boolean {
    const [targetPlan, otherPlan] = [left, right].map((dataset) => planOf(dataset).plan);
    return ask(left, { sameSemantics: { targetPlan, otherPlan } }).sameSemantics?.result ?? false;
  },

  persist(dataset: Dataset, storageLevel: StorageLevel = STORAGE_LEVELS.MEMORY_AND_DISK): Dataset {
    ask(dataset, { persist: { relation: relationOf(dataset), storageLevel } });
    return dataset;
  },

  unpersist(dataset: Dataset, blocking: boolean = false): Dataset {
    ask(dataset, { unpersist: { relation: relationOf(dataset), blocking } });
    return dataset;
  },

  storageLevel(dataset: Dataset): StorageLevel {
    const { getStorageLevel } = ask(dataset, {
      getStorageLevel: { relation: relationOf(dataset) },
    });
    return storageLevelFromMessage(getStorageLevel?.storageLevel ?? {});
  },

  queryExecution(): never {
    throw unsupported('queryExecution over Spark Connect', 'explain(true) prints the plans.');
  },
};
