/** Up to this length a loop beats the call into Node's native encoder. */
const SHORT_STRING = 48;
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

/** A growing buffer of little-endian numbers and strings. */
export class ByteWriter {
  length = 0;
  private bytes: Buffer;
  private view: DataView;

  constructor(capacity = 256) {
    this.bytes = Buffer.allocUnsafeSlow(capacity);
    this.view = new DataView(this.bytes.buffer);
  }

  /** The bytes so far; valid until the next write. */
  written(): Buffer {
    return this.bytes.subarray(0, this.length);
  }

  byte(value: number): void {
    this.reserve(1);
    this.bytes[this.length++] = value;
  }

  int32(value: number): void {
    this.reserve(4);
    this.view.setInt32(this.length, value, true);
    this.length += 4;
  }

  int64(value: bigint): void {
    this.reserve(8);
    this.view.setBigInt64(this.length, value, true);
    this.length += 8;
  }

  float64(value: number): void {
    this.reserve(8);
    this.view.setFloat64(this.length, value, true);
    this.length += 8;
  }

  /** A non-negative number, seven bits to a byte. */
  count(value: number): void {
    this.reserve(5);
    for (; value > 0x7f; value >>>= 7) this.bytes[this.length++] = (value & 0x7f) | 0x80;
    this.bytes[this.length++] = value;
  }

  raw(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Latin-1 or UTF-16, as the count's low bit says; unlike UTF-8 both keep lone surrogates. */
  string(text: string): void {
    if (text.length <= SHORT_STRING && this.tryShortLatin1(text)) return;
    const isWide = BEYOND_LATIN1.test(text);
    this.count(text.length * 2 + Number(isWide));
    this.reserve(text.length * 2);
    this.length += this.bytes.write(text, this.length, isWide ? 'utf16le' : 'latin1');
  }

  private tryShortLatin1(text: string): boolean {
    this.reserve(text.length + 1);
    const { bytes } = this;
    let end = this.length;
    let allBits = 0;
    bytes[end++] = text.length * 2;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      allBits |= code;
      bytes[end++] = code;
    }
    if (allBits > 0xff) return false;
    this.length = end;
    return true;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(this.length + count, this.bytes.length * 2));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
