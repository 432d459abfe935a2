/** The jars that people add for what Sparklet has built in. */
const BUILT_IN: readonly [RegExp, string][] = [
  [/^(mysql-connector|mariadb-java-client|postgresql(-\d|\.jar|$))/, 'JDBC'],
  [/^(spark-cassandra-connector|cassandra-driver|java-driver|jsr166e)/, 'Cassandra'],
  [/^(spark-(sql|token-provider)-kafka|kafka-clients|commons-pool2)/, 'Kafka'],
  [/^(hadoop-aws|aws-java-sdk|bundle(-\d|$)|spark-hadoop-cloud)/, 'S3'],
  [/^(hadoop-hdfs|hadoop-client)/, 'HDFS'],
  [/^(spark-hive(_|$)|hive-metastore)/, 'the Hive metastore'],
  [/^spark-avro/, 'Avro'],
  [/^spark-(csv|xml)_/, 'CSV and XML'],
];

/** What a jar's path or a `group:artifact:version` stands for, if Sparklet has it built in. */
export function builtInConnector(jar: string): string | undefined {
  const name = /^[\w.-]+:([\w.-]+):[\w.-]+$/.exec(jar)?.[1] ?? jar.split('/').at(-1)!;
  return BUILT_IN.find(([pattern]) => pattern.test(name))?.[1];
}
