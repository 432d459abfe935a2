/**
 * ObjectOutputStream and ObjectInputStream, in Sparklet's own format: a magic line, a version
 * byte, then each value, as an object file stores it, after its 32-bit big-endian length.
 */
import { IOException } from '../../../../engine/errors/java-exceptions.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { ObjectReader } from '../../../../engine/rdd/files/objects/object-reader.js';
import { ObjectWriter } from '../../../../engine/rdd/files/objects/object-writer.js';
import { DataInputStream, DataOutputStream } from './binary-data.js';
import { registerStreams, type InputStream, type OutputStream } from './byte-streams.js';

const MAGIC = Buffer.from('sparklet stream\n');
const JAVA_MAGIC = 0xaced;
const VERSION = 1;

class ObjectOutputStream extends DataOutputStream {
  constructor(target: OutputStream) {
    super(target);
    this.put(Buffer.concat([MAGIC, Buffer.of(VERSION)]));
  }

  writeObject(value: unknown): void {
    const writer = new ObjectWriter();
    writer.writeRecord(value);
    const bytes = writer.out.written();
    const length = Buffer.alloc(4);
    length.writeUInt32BE(bytes.length);
    this.put(Buffer.concat([length, bytes]));
  }
}

class ObjectInputStream extends DataInputStream {
  constructor(source: InputStream) {
    super(source);
    const start = this.takeExactly(2);
    if (start.readUInt16BE() === JAVA_MAGIC) throw unsupported('reading Java-serialized objects');
    if (!Buffer.concat([start, this.takeAll(MAGIC.length - start.length)]).equals(MAGIC)) {
      throw new IOException('invalid stream header');
    }
    const [version] = this.takeExactly(1);
    if (version > VERSION) {
      throw new IOException(`The stream has format ${version}; it needs a newer Sparklet.`);
    }
  }

  readObject(): unknown {
    return new ObjectReader(this.takeExactly(this.takeExactly(4).readUInt32BE())).readRecord();
  }
}

registerStreams('java.io', { ObjectInputStream, ObjectOutputStream });
