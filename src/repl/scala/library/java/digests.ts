/** MessageDigest, CRC32, Base64 and UUID. */
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { Exception, IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { boxBytes, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { longHash } from '../../../../engine/values/hashing.js';
import { wrapLong } from '../../../../engine/values/numbers.js';
import { comparePlain } from '../../../../engine/values/ordering.js';
import { JavaRandom } from '../../../../engine/values/random.js';
import { ByteArrayOutputStream } from './byte-streams.js';

const NoSuchAlgorithmException = exceptionClass(
  'java.security.NoSuchAlgorithmException',
  Exception,
);
const ALGORITHMS = /^(MD5|SHA(-?1)?|SHA-?(224|256|384|512)|SHA3-(224|256|384|512))$/i;

/** Gathers what `update` is given. */
abstract class Summary {
  protected readonly input = new ByteArrayOutputStream();

  update(data: number | BoxedByte[], offset?: number, length?: number): void {
    this.input.write(data, offset, length);
  }

  reset(): void {
    this.input.reset();
  }
}

class MessageDigest extends Summary {
  constructor(private readonly algorithm: string) {
    super();
    if (!ALGORITHMS.test(algorithm))
      throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  getDigestLength(): number {
    return new MessageDigest(this.algorithm).digest().length;
  }

  digest(last: BoxedByte[] = []): BoxedByte[] {
    this.update(last);
    const name = this.algorithm.toLowerCase().replace(/^sha$/, 'sha1').replace('sha-', 'sha');
    const digest = createHash(name).update(this.input.contents()).digest();
    this.reset();
    return boxBytes(digest);
  }

  override toString(): string {
    const state = this.input.size() > 0 ? 'in progress' : 'initialized';
    return `${this.algorithm} Message Digest from SUN, <${state}>\n`;
  }
}

class SecureRandom extends JavaRandom {
  override next(bits: number): number {
    return (randomBytes(4).readUInt32BE() >>> (32 - bits)) | 0;
  }
}

class Crc32 extends Summary {
  /** Early Node 20 has no `crc32`, but gzip's trailer holds it. */
  getValue(): bigint {
    const packed = gzipSync(this.input.contents(), { level: 0 });
    return BigInt(packed.readUInt32LE(packed.length - 8));
  }
}

type Flavour = 'basic' | 'url' | 'mime';
const MIME_LINE = /.{76}(?=.)/g;

class Base64Encoder {
  constructor(
    private readonly flavour: Flavour,
    private readonly pads = true,
  ) {}

  withoutPadding(): Base64Encoder {
    return new Base64Encoder(this.flavour, false);
  }

  encodeToString(bytes: BoxedByte[]): string {
    const padded = unboxBytes(bytes).toString('base64');
    const text = this.pads ? padded : padded.replace(/=+$/, '');
    if (this.flavour === 'mime') return text.replace(MIME_LINE, '$&\r\n');
    return this.flavour === 'url' ? text.replaceAll('+', '-').replaceAll('/', '_') : text;
  }

  encode(bytes: BoxedByte[]): BoxedByte[] {
    return boxBytes(Buffer.from(this.encodeToString(bytes)));
  }
}

class Base64Decoder {
  constructor(private readonly flavour: Flavour) {}

  decode(source: string | BoxedByte[]): BoxedByte[] {
    const given = typeof source === 'string' ? source : unboxBytes(source).toString('latin1');
    const foreign = this.flavour === 'url' ? /[^\w=-]/g : /[^a-zA-Z\d+/=]/g;
    const text = this.flavour === 'mime' ? given.replace(foreign, '') : given;
    const stray = text.match(foreign)?.[0];
    if (stray)
      throw new IllegalArgumentException(
        `Illegal base64 character ${stray.charCodeAt(0).toString(16)}`,
      );
    const tail = text.slice(Math.max(Math.ceil(text.length / 4) - 1, 0) * 4);
    if (/=[^=]/.test(text) || !/^([^=]{2,4}|[^=]{2}==|[^=]{3}=)?$/.test(tail)) {
      throw new IllegalArgumentException('Input byte array has wrong 4-byte ending unit');
    }
    return boxBytes(Buffer.from(text, 'base64'));
  }
}

class Uuid {
  constructor(
    private readonly high: bigint,
    private readonly low: bigint,
  ) {}

  static ofHex(hex: string): Uuid {
    return new Uuid(
      wrapLong(BigInt(`0x${hex.slice(0, 16)}`)),
      wrapLong(BigInt(`0x${hex.slice(16)}`)),
    );
  }

  getMostSignificantBits(): bigint {
    return this.high;
  }

  getLeastSignificantBits(): bigint {
    return this.low;
  }

  version(): number {
    return Number((this.high >> 12n) & 0xfn);
  }

  compareTo(other: Uuid): number {
    return comparePlain(this.high, other.high) || comparePlain(this.low, other.low);
  }

  equals(other: unknown): boolean {
    return other instanceof Uuid && this.compareTo(other) === 0;
  }

  hashCode(): number {
    return longHash(this.high ^ this.low);
  }

  toString(): string {
    const hex = [this.high, this.low].map((half) =>
      BigInt.asUintN(64, half).toString(16).padStart(16, '0'),
    );
    return hex.join('').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  }
}

function uuidFromString(text: string): Uuid {
  const groups =
    /^([\da-f]{1,8})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,12})$/i.exec(text);
  if (!groups) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
  return Uuid.ofHex(
    [8, 4, 4, 4, 12].map((width, index) => groups[index + 1].padStart(width, '0')).join(''),
  );
}

registerClass('java.security.MessageDigest', MessageDigest, { serializable: false });
registerClass('java.util.zip.CRC32', Crc32, { serializable: false });
registerClass('java.util.Base64.Encoder', Base64Encoder, {
  serializable: false,
  displayName: 'java.util.Base64$Encoder',
});
registerClass('java.util.Base64.Decoder', Base64Decoder, {
  serializable: false,
  displayName: 'java.util.Base64$Decoder',
});
registerClass('java.security.SecureRandom', SecureRandom);
registerClass('java.util.UUID', Uuid);
registerObject('java.security.MessageDigest', {
  getInstance: (name: string) => new MessageDigest(name),
});
registerObject('java.util.Base64', {
  getEncoder: () => new Base64Encoder('basic'),
  getUrlEncoder: () => new Base64Encoder('url'),
  getMimeEncoder: () => new Base64Encoder('mime'),
  getDecoder: () => new Base64Decoder('basic'),
  getUrlDecoder: () => new Base64Decoder('url'),
  getMimeDecoder: () => new Base64Decoder('mime'),
});
registerObject('java.util.UUID', {
  randomUUID: () => uuidFromString(randomUUID()),
  fromString: uuidFromString,
  nameUUIDFromBytes(name: BoxedByte[]) {
    const digest = createHash('md5').update(unboxBytes(name)).digest();
    digest[6] = (digest[6] & 0x0f) | 0x30;
    digest[8] = (digest[8] & 0x3f) | 0x80;
    return Uuid.ofHex(digest.toString('hex'));
  },
});
