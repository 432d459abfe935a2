/** Our declarations of the messages against the `.proto` files in Spark's jar. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import protobuf from 'protobufjs';
import { describe, expect, it } from 'vitest';
import { Choice, type Fields, type FieldType } from '../../src/engine/connect/protocol/fields.js';
import { MESSAGES } from '../../src/engine/connect/protocol/messages.js';
import {
  methodDefinition,
  SINGLE_RESPONSE_METHODS,
  STREAMING_METHODS,
} from '../../src/engine/connect/protocol/service.js';
import { sparkHome } from './support/install.js';
import { useServer } from './support/server.js';

const OURS: Readonly<Record<string, Fields>> = MESSAGES;
const letters = (name: string): string => name.replaceAll('_', '').toLowerCase();

/** On the wire, a map is a repeated message of a key and a value. */
function entryOf(field: protobuf.MapField): protobuf.Type {
  const entry = new protobuf.Type('Entry')
    .add(new protobuf.Field('key', 1, field.keyType))
    .add(new protobuf.Field('value', 2, field.type));
  entry.fields.value.resolvedType = field.resolvedType;
  return entry;
}

class Comparison {
  readonly differences: string[] = [];
  readonly seen = new Map<Fields, Set<string>>();

  message(ours: Fields, theirs: protobuf.Type): void {
    const compared = this.seen.get(ours) ?? new Set();
    if (compared.has(theirs.fullName)) return;
    this.seen.set(ours, compared.add(theirs.fullName));
    for (const [name, [id, type]] of Object.entries(ours)) {
      const field = theirs.fieldsById[id];
      const matches = field && letters(field.name) === letters(name) && this.field(type, field);
      if (!matches) this.differences.push(`${theirs.fullName}.${name}`);
    }
  }

  private field(type: FieldType, field: protobuf.Field): boolean {
    const isRepeated = typeof type === 'string' ? type.endsWith('[]') : Array.isArray(type);
    if (isRepeated !== (field.repeated || field.map)) return false;
    const theirs = field instanceof protobuf.MapField ? entryOf(field) : field.resolvedType;
    if (type instanceof Choice) {
      const values = theirs instanceof protobuf.Enum ? theirs.valuesById : {};
      return type.names.every((name, id) => letters(values[id] ?? '').endsWith(letters(name)));
    }
    const name = typeof type === 'string' ? type.replace('[]', '') : undefined;
    if (!(theirs instanceof protobuf.Type)) return name === field.type;
    const ours = name ? OURS[name] : ((isRepeated ? (type as Fields[])[0] : type) as Fields);
    if (ours) this.message(ours, theirs);
    return ours !== undefined;
  }
}

describe("Spark's .proto files", () => {
  const spark = useServer(async (sandbox) => {
    const jars = join(await sparkHome(), 'jars');
    const jar = readdirSync(jars).find((name) => name.startsWith('spark-connect_'))!;
    await sandbox.run(['python3', '-m', 'zipfile', '--extract', join(jars, jar), '.']);
    const root = new protobuf.Root();
    root.resolvePath = (_origin, path) => join(sandbox.folder, path);
    root
      .loadSync([
        'spark/connect/base.proto',
        'google/rpc/status.proto',
        'google/rpc/error_details.proto',
      ])
      .resolveAll();
    return { root };
  });

  it('agree with every message, field number, type and enum that we declare', () => {
    const comparison = new Comparison();
    const { methods } = spark.root.lookupService('spark.connect.SparkConnectService');
    for (const method of [...SINGLE_RESPONSE_METHODS, ...STREAMING_METHODS]) {
      const {
        resolvedRequestType,
        resolvedResponseType,
        requestStream = false,
        responseStream = false,
      } = methods[method];
      expect(methodDefinition(method)).toMatchObject({ requestStream, responseStream });
      comparison.message(OURS[`${method}Request`], resolvedRequestType!);
      comparison.message(OURS[`${method}Header`] ?? {}, resolvedRequestType!);
      comparison.message(
        OURS[`${responseStream ? 'ExecutePlan' : method}Response`],
        resolvedResponseType!,
      );
    }
    for (const name of ['Status', 'ErrorInfo']) {
      comparison.message(OURS[name], spark.root.lookupType(`google.rpc.${name}`));
    }
    expect(comparison.differences).toEqual([]);
    expect(Object.keys(OURS).filter((name) => !comparison.seen.has(OURS[name]))).toEqual([]);
  });
});
