import type { HadoopConfiguration } from '../../../../engine/rdd/files/hadoop-configuration.js';
import { saveAsHadoopFile } from '../../../../engine/rdd/files/writing.js';
import { collect } from '../../../../engine/rdd/operators/actions.js';
import { cogroup, join, subtractByKey } from '../../../../engine/rdd/operators/joins.js';
import { estimateDistinctByKey } from '../../../../engine/rdd/operators/distinct-estimates.js';
import * as actions from '../../../../engine/rdd/operators/pair-actions.js';
import * as pairs from '../../../../engine/rdd/operators/pair-transformations.js';
import type { PairRDD, Reducer } from '../../../../engine/rdd/operators/pair-transformations.js';
import { sampleByKey, sampleByKeyExact } from '../../../../engine/rdd/operators/sampling.js';
import { filterByRange, sortByKey } from '../../../../engine/rdd/operators/sorting.js';
import { secondOfEach, type Mapper } from '../../../../engine/rdd/operators/transformations.js';
import { Partitioner, type Partitioning } from '../../../../engine/rdd/partitioner.js';
import { RDD } from '../../../../engine/rdd/rdd.js';
import { javaMapOf } from '../../../../engine/values/java-collections/index.js';
import type { Option } from '../../../../engine/values/option.js';
import type { RuntimeType } from '../../../../engine/values/runtime-type.js';
import { asScala } from '../java/converters.js';
import { registerExtensions, type NamedClass } from './bind.js';
import { exactCounts } from './rdd-methods.js';

const SEQUENCE_FORMAT = 'org.apache.hadoop.mapred.SequenceFileOutputFormat';

/** For an operator whose last argument is the key's ClassTag. It gives the operator the others. */
function byKey<A extends unknown[]>(operator: (rdd: PairRDD, ...args: A) => PairRDD) {
  return (rdd: PairRDD, ...args: unknown[]): PairRDD => {
    const keyType = args.pop() as RuntimeType;
    pairs.refuseArrayKeys(
      keyType,
      args.find((arg) => arg instanceof Partitioner),
    );
    return operator(rdd, ...(args as A));
  };
}

function combineByKey(
  rdd: PairRDD,
  create: Mapper,
  add: Reducer,
  merge: Reducer,
  partitioning?: Partitioning,
  combinesOnMapSide?: boolean,
): PairRDD {
  return pairs.combine(rdd, { create, add, merge }, partitioning, combinesOnMapSide);
}

/** The partitioning, where it is given, stands between the zero and the functions. */
function aggregateByKey(rdd: PairRDD, zero: unknown, ...rest: (Partitioning | Reducer)[]): PairRDD {
  const partitioning = typeof rest[0] === 'function' ? undefined : (rest.shift() as Partitioning);
  const [add, merge = add] = rest as Reducer[];
  return pairs.aggregateByKey(rdd, zero, add, merge, partitioning);
}

function reduceByKey(
  rdd: PairRDD,
  first: Reducer | Partitioner,
  second?: Reducer | number,
): PairRDD {
  if (typeof first === 'function')
    return pairs.reduceByKey(rdd, first, second as number | undefined);
  return pairs.reduceByKey(rdd, second as Reducer, first);
}

function cogroupWith(rdd: PairRDD, ...args: (PairRDD | Partitioning)[]): PairRDD {
  const partitioning = args.at(-1) instanceof RDD ? undefined : (args.pop() as Partitioning);
  return cogroup([rdd, ...(args as PairRDD[])], partitioning);
}

function joining(optionalLeft: boolean, optionalRight: boolean) {
  return byKey((rdd, other: PairRDD, partitioning?: Partitioning) =>
    join(rdd, other, { optionalLeft, optionalRight }, partitioning),
  );
}

/** The format is a type argument; a codec may stand before the three ClassTags. */
function saveWithTags(rdd: PairRDD, path: string, ...rest: unknown[]): void {
  const [format, keyType, valueType] = rest.splice(-3) as RuntimeType[];
  const codec = (rest[0] as NamedClass | undefined)?.getName();
  saveAsHadoopFile(rdd, { path, format: format.name, keyType, valueType, codec });
}

function saveWithClasses(
  rdd: PairRDD,
  path: string,
  key: NamedClass,
  value: NamedClass,
  format: NamedClass,
  last?: NamedClass | HadoopConfiguration,
): void {
  const types = { keyType: { name: key.getName() }, valueType: { name: value.getName() } };
  const extra = last && 'getName' in last ? { codec: last.getName() } : { configuration: last };
  saveAsHadoopFile(rdd, { path, format: format.getName(), ...types, ...extra });
}

registerExtensions<PairRDD>('org.apache.spark.rdd.PairRDDFunctions', {
  keys: pairs.keys,
  values: secondOfEach,
  mapValues: pairs.mapValues,
  flatMapValues: pairs.flatMapValues,
  combineByKey: byKey(combineByKey),
  aggregateByKey: byKey(aggregateByKey),
  foldByKey: byKey(aggregateByKey),
  reduceByKey: byKey(reduceByKey),
  groupByKey: byKey(pairs.groupByKey),
  partitionBy: byKey(pairs.partitionBy),
  cogroup: byKey(cogroupWith),
  join: joining(false, false),
  leftOuterJoin: joining(false, true),
  rightOuterJoin: joining(true, false),
  fullOuterJoin: joining(true, true),
  subtractByKey,
  sampleByKey,
  sampleByKeyExact,
  countApproxDistinctByKey: estimateDistinctByKey,
  reduceByKeyLocally: (rdd, f: Reducer) => asScala(javaMapOf(collect(pairs.reduceByKey(rdd, f)))),
  countByKey: actions.countByKey,
  countByKeyApprox: (rdd) => exactCounts(actions.countByKey(rdd)),
  collectAsMap: actions.collectAsMap,
  lookup: actions.lookup,
  saveWithTags,
  saveWithClasses,
  saveAsSequenceFile(
    rdd,
    path: string,
    codec: Option<NamedClass> | undefined,
    keyType: RuntimeType,
    valueType: RuntimeType,
  ) {
    const [codecClass] = codec ?? [];
    saveAsHadoopFile(rdd, {
      path,
      format: SEQUENCE_FORMAT,
      keyType,
      valueType,
      codec: codecClass?.getName(),
    });
  },
  sortByKey,
  filterByRange,
  repartitionAndSortWithinPartitions: pairs.repartitionAndSort,
});
