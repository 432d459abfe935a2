/** The first version of ORC's run-length encodings, which every reader takes. */
import { ByteSink } from '../files/byte-sink.js';

const [SHORTEST_RUN, LONGEST_RUN, MOST_LITERALS] = [3, 130, 128];

/** What collects one stream of a stripe. */
export interface StreamEncoder {
  /** Gives the stream's bytes, and starts again. */
  take(): Buffer;
}

export class RunEncoder implements StreamEncoder {
  private readonly out = new ByteSink();
  private readonly pending: (number | bigint)[] = [];

  constructor(private readonly form: 'byte' | 'zigzag' | 'varint') {}

  add(value: number | bigint): void {
    if (this.pending.push(value) >= 32 * MOST_LITERALS) this.flush();
  }

  take(): Buffer {
    this.flush();
    return this.out.take();
  }

  private runAt(start: number): number {
    let length = 1;
    while (length < LONGEST_RUN && this.pending[start + length] === this.pending[start]) length++;
    return length;
  }

  private flush(): void {
    const { pending, out, form } = this;
    const put = (value: number | bigint): void =>
      form === 'byte' ? out.byte(Number(value)) : out[form](value);
    for (let start = 0, end = 0; start < pending.length; start = end) {
      const run = this.runAt(start);
      if (run >= SHORTEST_RUN) {
        end = start + run;
        out.byte(run - SHORTEST_RUN);
        // An integer run has a step too.
        if (form !== 'byte') out.byte(0);
        put(pending[start]);
        continue;
      }
      while (
        end < pending.length &&
        end - start < MOST_LITERALS &&
        this.runAt(end) < SHORTEST_RUN
      ) {
        end++;
      }
      out.byte(256 - (end - start));
      pending.slice(start, end).forEach(put);
    }
    pending.length = 0;
  }
}

export class BooleanEncoder implements StreamEncoder {
  private readonly bytes = new RunEncoder('byte');
  private byte = 0;
  private count = 0;

  add(value: boolean): void {
    this.byte = (this.byte << 1) | Number(value);
    if (++this.count < 8) return;
    this.bytes.add(this.byte);
    [this.byte, this.count] = [0, 0];
  }

  take(): Buffer {
    while (this.count > 0) this.add(false);
    return this.bytes.take();
  }
}
