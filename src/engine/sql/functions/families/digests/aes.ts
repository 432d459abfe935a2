import type { CipherGCM, DecipherGCM } from 'node:crypto';
import { BINARY, STRING } from '../../../types/data-type.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { orNull, runtimeError } from '../../errors.js';
import { literal } from '../../nodes.js';
import { crypto } from './hashes.js';

const KEY_BYTES = [16, 24, 32];
const TAG_BYTES = 16;
const MODES: Readonly<Record<string, { padding: string; ivBytes: number }>> = {
  ECB: { padding: 'PKCS', ivBytes: 0 },
  CBC: { padding: 'PKCS', ivBytes: 16 },
  GCM: { padding: 'NONE', ivBytes: 12 },
};

interface Scheme {
  readonly cipherName: string;
  readonly ivBytes: number;
  readonly isAuthenticated: boolean;
}

function schemeOf(key: Uint8Array, modeName: string, padding: string, aad: Uint8Array): Scheme {
  if (!KEY_BYTES.includes(key.length)) {
    const message = `An AES key has 16, 24 or 32 bytes, not ${key.length}.`;
    throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.AES_KEY_LENGTH', message);
  }
  const name = modeName.toUpperCase();
  const mode = MODES[name];
  if (!mode || !['DEFAULT', mode.padding].includes(padding.toUpperCase())) {
    const message = `There is no AES mode ${modeName} with the padding ${padding}.`;
    throw runtimeError('runtime', 'UNSUPPORTED_FEATURE.AES_MODE', message);
  }
  if (aad.length > 0 && name !== 'GCM') {
    throw runtimeError(
      'runtime',
      'UNSUPPORTED_FEATURE.AES_MODE_AAD',
      'Only GCM takes additional data.',
    );
  }
  return {
    cipherName: `aes-${8 * key.length}-${name}`,
    ivBytes: mode.ivBytes,
    isAuthenticated: name === 'GCM',
  };
}

function chooseIv(given: Uint8Array, { ivBytes }: Scheme): Uint8Array {
  if (given.length === 0) return crypto().randomBytes(ivBytes);
  if (ivBytes === 0) {
    throw runtimeError(
      'runtime',
      'UNSUPPORTED_FEATURE.AES_MODE_IV',
      'ECB takes no initialization vector.',
    );
  }
  if (given.length === ivBytes) return given;
  const message = `The initialization vector must have ${ivBytes} bytes, not ${given.length}.`;
  throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.AES_IV_LENGTH', message);
}

function encrypt(
  input: Uint8Array,
  key: Uint8Array,
  mode: string,
  padding: string,
  givenIv: Uint8Array,
  aad: Uint8Array,
): Uint8Array {
  const scheme = schemeOf(key, mode, padding, aad);
  const iv = chooseIv(givenIv, scheme);
  const cipher = crypto().createCipheriv(scheme.cipherName, key, iv) as CipherGCM;
  if (scheme.isAuthenticated) cipher.setAAD(aad);
  const parts = [iv, cipher.update(input), cipher.final()];
  return Buffer.concat(scheme.isAuthenticated ? [...parts, cipher.getAuthTag()] : parts);
}

function decrypt(
  input: Uint8Array,
  key: Uint8Array,
  mode: string,
  padding: string,
  aad: Uint8Array,
): Uint8Array {
  const { cipherName, ivBytes, isAuthenticated } = schemeOf(key, mode, padding, aad);
  try {
    const decipher = crypto().createDecipheriv(
      cipherName,
      key,
      input.subarray(0, ivBytes),
    ) as DecipherGCM;
    const body = input.subarray(ivBytes);
    if (isAuthenticated) {
      if (body.length < TAG_BYTES) throw new RangeError('The tag is cut short');
      decipher.setAAD(aad).setAuthTag(body.subarray(-TAG_BYTES));
    }
    return Buffer.concat([
      decipher.update(isAuthenticated ? body.subarray(0, -TAG_BYTES) : body),
      decipher.final(),
    ]);
  } catch {
    const message = 'The input cannot be decrypted with this key and mode.';
    throw runtimeError('runtime', 'INVALID_PARAMETER_VALUE.AES_CRYPTO_ERROR', message);
  }
}

const common = {
  defaults: {
    mode: literal('GCM', STRING),
    padding: literal('DEFAULT', STRING),
    iv: literal('', STRING),
    aad: literal('', STRING),
  },
  returns: BINARY,
  nullable: true,
};
const leading = { expr: BINARY, key: BINARY, 'mode?': STRING, 'padding?': STRING };

export const aesFunctions: readonly FunctionDefinition[] = [
  scalar({
    ...common,
    name: 'aes_encrypt',
    help: 'Encrypts with AES in GCM, CBC or ECB mode.',
    parameters: { ...leading, 'iv?': BINARY, 'aad?': BINARY },
    kernel: () => encrypt,
  }),
  scalar({
    ...common,
    name: 'aes_decrypt',
    help: 'Decrypts what aes_encrypt gave.',
    parameters: { ...leading, 'aad?': BINARY },
    kernel: () => decrypt,
  }),
  scalar({
    ...common,
    name: 'try_aes_decrypt',
    help: 'Like aes_decrypt, but a failure gives NULL.',
    parameters: { ...leading, 'aad?': BINARY },
    kernel: () => orNull(decrypt),
  }),
];
