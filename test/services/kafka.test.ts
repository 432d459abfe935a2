import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, it } from 'vitest';
import { checkScala, PAUSE_FOR_CUE, ROWS } from '../support/live-shell.js';
import { startKafka } from './servers/kafka.js';
import { LOOPBACK, useServer } from './support/server.js';

const kafka = useServer(async (sandbox) => ({ ...(await startKafka(sandbox)), sandbox }));
const PEER = fileURLToPath(new URL('support/KafkaPeer.java', import.meta.url));
const CODECS = ['gzip', 'lz4', 'none', 'snappy', 'zstd'];

const setUp = () => `${ROWS}
  def reader = spark.read.format("kafka").option("kafka.bootstrap.servers", "${LOOPBACK}:${kafka.port}")
  def topic(name: String) = reader.option("subscribe", name)
  def writer(query: String) = sql(query).write.format("kafka").option("kafka.bootstrap.servers", "${LOOPBACK}:${kafka.port}")`;

beforeAll(() => kafka.runJava(PEER));

it("reads what Java's producer wrote, in each compression", () =>
  checkScala(setUp(), [
    [
      'topic("java-none").load().schema.simpleString',
      'struct<key:binary,value:binary,topic:string,partition:int,offset:bigint,timestamp:timestamp,timestampType:int>',
    ],
    [
      'rows(reader.option("subscribePattern", "java-.*").load().groupBy("topic").agg(count("*"), sum(expr("int(string(value))"))))',
      CODECS.map((codec) => `[java-${codec},5000,12497500]`).join(' '),
    ],
    [
      'topic("java-lz4").load().selectExpr("string(key)", "partition", "offset", "unix_millis(timestamp)", "timestampType").where("key = \'k5\'").first',
      '[k5,1,2,1700000000005,0]',
    ],
    [
      'topic("java-zstd").option("includeHeaders", true).load().selectExpr("to_json(headers)").head(2).mkString',
      '[[{"key":"a","value":"AQ=="},{"key":"a"},{"key":"constructor","value":"Ag=="}]][null]',
    ],
    [
      'rows(topic("ledger").load().selectExpr("string(value)"))',
      '[aborted] [committed] [committed]',
    ],
    [
      'rows(topic("ledger").option("kafka.isolation.level", "read_committed").load().selectExpr("string(value)").where("value = \'aborted\' OR offset = 0"))',
      '[committed]',
    ],
  ]));

it('reads between offsets and between times', () => {
  const keys = (options: Record<string, string>) => {
    const calls = Object.entries(options).map(
      ([name, value]) => `.option("${name}", """${value}""")`,
    );
    return `rows(reader${calls.join('')}.load().selectExpr("string(key)"))`;
  };
  const [assign, subscribe] = ['{"java-gzip":[1]}', 'java-snappy'];
  return checkScala(setUp(), [
    [
      keys({
        assign,
        startingOffsets: '{"java-gzip":{"1":10}}',
        endingOffsets: '{"java-gzip":{"1":12}}',
      }),
      '[k21] [k23]',
    ],
    [
      keys({ subscribe, startingTimestamp: '1700000000100', endingTimestamp: '1700000000103' }),
      '[k100] [k101] [k102]',
    ],
    [keys({ assign, startingOffsetsByTimestamp: '{"java-gzip":{"1":1700000004998}}' }), '[k4999]'],
    [keys({ assign, startingTimestamp: '1800000000000' }), /has no record at or after/],
    [keys({ subscribe, startingOffsets: '{"java-snappy":{"0":1}}' }), /lacks java-snappy-1/],
    [
      keys({ assign, endingOffsets: '{"java-gzip":{"1":9000}}' }),
      /offsets 0 to 9000 of java-gzip-1, which holds 0 to 2500/,
    ],
    [
      keys({
        assign,
        startingOffsets: '{"java-gzip":{"1":2499}}',
        endingOffsets: '{"java-gzip":{"1":9000}}',
        failOnDataLoss: 'false',
      }),
      /^WARN .*\n\[k4999\]$/,
    ],
    [keys({ subscribe: 'absent' }), /Kafka at 127.0.0.1:\d+, for the topic absent: /],
  ]);
});

it("writes what Java's consumer reads", async () => {
  await checkScala(setUp(), [
    ...CODECS.map(
      (codec) =>
        [
          `writer("SELECT '${codec}' || id AS key, 'é' || id AS value FROM range(2)").option("topic", "ours").option("kafka.compression.type", "${codec}").save()`,
          '',
        ] as const,
    ),
    [
      `writer("SELECT 'placed' AS topic, 1 AS partition, binary(NULL) AS value, array(named_struct('key', 'h', 'value', X'01')) AS headers").save()
      rows(topic("placed").option("includeHeaders", true).load().selectExpr("partition", "key", "value", "to_json(headers)"))`,
      '[1,null,null,[{"key":"h","value":"AQ=="}]]',
    ],
    [
      "writer(\"SELECT 'placed' AS topic, 5 AS partition, 'v' AS value\").save()",
      /there is no partition 5/,
    ],
    [
      'writer("SELECT repeat(\'v\', 2000000) AS value").option("topic", "placed").save()',
      /for the topic placed: .*larger than/,
    ],
  ]);
  const file = kafka.sandbox.write('records.txt', '');
  await kafka.runJava(PEER, 'ours', file);
  expect(readFileSync(file, 'utf8')).toBe(
    CODECS.map((codec) => `${codec}0 é0 true\n${codec}1 é1 true\n`).join(''),
  );
});

it('logs in, and names the broker when it refuses or dies in mid-read', async () => {
  const login = (
    password: string,
  ) => `topic("java-none").option("kafka.bootstrap.servers", "${LOOPBACK}:${kafka.loginPort}")
    .option("kafka.security.protocol", "SASL_PLAINTEXT").option("kafka.sasl.mechanism", "PLAIN")
    .option("kafka.sasl.jaas.config", """PlainLoginModule required username="spark" password="${password}";""").load().count`;
  const printed = await checkScala(
    setUp(),
    [
      [login('open-sesame'), '5000'],
      [login('wrong-guess'), /Kafka at 127.0.0.1:\d+: .*authentication failed/i],
      [
        'writer("SELECT repeat(string(id), 400) AS value FROM range(40000)").option("topic", "doomed").save()',
        '',
      ],
      [
        `val slowly = udf((value: Array[Byte], offset: Long) => { if (offset == 0) ${PAUSE_FOR_CUE}; offset })
      topic("doomed").load().agg(max(slowly($"value", $"offset"))).first`,
        /Kafka at 127.0.0.1:\d+, for doomed-\d: the connection was refused/,
      ],
    ],
    { onCue: kafka.kill },
  );
  expect(printed).not.toMatch(/wrong-guess|open-sesame/);
});
