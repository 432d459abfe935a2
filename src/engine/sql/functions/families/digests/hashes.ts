import type * as Crypto from 'node:crypto';
import { lazyModule } from '../../../../runtime/lazy-module.js';
import {
  BINARY,
  INT,
  LONG,
  STRING,
  structField,
  structType,
  type DataType,
} from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { containsType } from '../../../types/type-relations.js';
import { ANY } from '../../accepts.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { runtimeError, typeMismatch } from '../../errors.js';
import { literal } from '../../nodes.js';
import { isEnabled } from '../../settings.js';
import { HASH_SEED, valueHasher, type Hasher } from './hash-values.js';
import { murmur3 } from './murmur3.js';
import { xxHash64 } from './xxhash64.js';

export const crypto = lazyModule<typeof Crypto>('node:crypto');

const SHA2_LENGTHS = [224, 256, 384, 512];
const HMAC_ALGORITHM = /^(SHA-?(1|224|256|384|512)|MD5)$/i;
const CRC_POLYNOMIAL = 0xedb88320;

function rowHash<Hash extends number | bigint>(
  entry: { name: string; help: string; returns: DataType },
  hasher: Hasher<Hash>,
  seed: Hash,
): FunctionDefinition {
  return scalar({
    ...entry,
    parameters: { expr: ANY, '...exprs': ANY },
    nullable: false,
    check(call) {
      const hasMap = call.types.some((type) => containsType(type, ({ kind }) => kind === 'map'));
      if (!hasMap || isEnabled(call.settings, 'spark.sql.legacy.allowHashOnMapType')) return;
      throw typeMismatch(
        call,
        'HASH_MAP_TYPE',
        'a map cannot be hashed, since equal maps may differ in order',
      );
    },
    kernelSeesNulls: true,
    kernel({ types }) {
      const hashRow = valueHasher(hasher, structType(types.map((type) => structField('', type))));
      return (...values: Datum[]) => hashRow(values, seed);
    },
  });
}

function crc32(): (bytes: Uint8Array) => bigint {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++)
      remainder = (remainder >>> 1) ^ (remainder & 1 ? CRC_POLYNOMIAL : 0);
    return remainder;
  });
  return (bytes) =>
    BigInt(~bytes.reduce((crc, byte) => (crc >>> 8) ^ table[(crc ^ byte) & 0xff], -1) >>> 0);
}

function hmac(key: Uint8Array, message: Uint8Array, algorithm: string): Uint8Array {
  if (!HMAC_ALGORITHM.test(algorithm)) {
    const problem = `\`hmac\` takes MD5, SHA-1, SHA-224, SHA-256, SHA-384 or SHA-512, not '${algorithm}'.`;
    throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.HMAC_ALGORITHM', problem);
  }
  if (key.length === 0) {
    throw runtimeError(
      'runtime',
      'INVALID_PARAMETER_VALUE.HMAC_CRYPTO_ERROR',
      'The key of `hmac` is empty.',
    );
  }
  return crypto().createHmac(algorithm.replace('-', ''), key).update(message).digest();
}

export const hashFunctions: readonly FunctionDefinition[] = [
  rowHash(
    { name: 'hash', help: 'The 32-bit Murmur3 hash of the arguments.', returns: INT },
    murmur3,
    HASH_SEED,
  ),
  rowHash(
    { name: 'xxhash64', help: 'The 64-bit xxHash of the arguments.', returns: LONG },
    xxHash64,
    BigInt(HASH_SEED),
  ),
  scalar({
    name: 'md5',
    help: 'The MD5 digest, in hexadecimal.',
    parameters: { expr: BINARY },
    returns: STRING,
    sql: ([bytes]) => `md5(${bytes})`,
  }),
  scalar({
    name: 'sha1',
    aliases: ['sha'],
    help: 'The SHA-1 digest, in hexadecimal.',
    parameters: { expr: BINARY },
    returns: STRING,
    sql: ([bytes]) => `sha1(${bytes})`,
  }),
  scalar({
    name: 'sha2',
    help: 'The SHA-2 digest of 224, 256 (or 0), 384 or 512 bits, in hexadecimal.',
    parameters: { expr: BINARY, bitLength: INT },
    returns: STRING,
    nullable: true,
    sql: ([bytes], { constants }) => (constants[1] === 256 ? `sha256(${bytes})` : undefined),
    kernel: () => (bytes: Uint8Array, bitLength: number) => {
      const bits = bitLength || 256;
      return SHA2_LENGTHS.includes(bits)
        ? crypto().createHash(`sha${bits}`).update(bytes).digest('hex')
        : null;
    },
  }),
  scalar({
    name: 'crc32',
    help: 'The CRC-32 checksum.',
    parameters: { expr: BINARY },
    returns: LONG,
    kernel: crc32,
  }),
  scalar({
    name: 'hmac',
    help: 'The keyed hash of a message.',
    parameters: { key: BINARY, message: BINARY, 'algorithm?': STRING },
    defaults: { algorithm: literal('SHA-256', STRING) },
    returns: BINARY,
    nullable: true,
    kernel: () => hmac,
  }),
];
