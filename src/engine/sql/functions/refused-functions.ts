import { unsupported } from '../../errors/spark-errors.js';

const REFUSED_FAMILIES: readonly (readonly [feature: string, names: RegExp])[] = [
  ['collations', /^(collate|collation|collations)$/],
  ['the VARIANT type', /variant|^(try_)?parse_json$/],
  [
    'the TIME type',
    /^(time|current_time|localtime|(try_)?make_time|(try_)?to_time|time_(diff|trunc|from_\w+|to_\w+))$/,
  ],
  ['sketches', /^(hll|kll|theta|tuple)_|^approx_top_k|^count_min_sketch$/],
  ['geospatial types', /^st_/],
  ['calling JVM methods', /^(java_method|reflect|try_reflect)$/],
  ['Protobuf', /^(from|to)_protobuf$/],
  ['Avro values in columns', /^(from|to|schema_of)_avro$/],
  ['timestamps in nanoseconds', /^(timestamp|unix)_nanos$/],
  ['metric views', /^measure$/],
];

/** Throws if `name`, which the registry lacks, belongs to a feature of Spark that we lack. */
export function refuseMissingFunction(name: string): void {
  const family = REFUSED_FAMILIES.find(([, names]) => names.test(name.toLowerCase()));
  if (family) throw unsupported(`${family[0]}, which \`${name}\` needs`);
}
