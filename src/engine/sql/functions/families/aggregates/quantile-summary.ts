/** A Greenwald-Khanna summary, kept by the rules that decide which values Spark's gives. */
interface Sample {
  readonly value: number;
  /** How much its least rank exceeds that of the sample before it. */
  readonly gap: number;
  /** How much its greatest rank exceeds its least. */
  readonly slack: number;
}

export interface Summary {
  readonly samples: readonly Sample[];
  readonly count: number;
}

function compress(samples: readonly Sample[], count: number, error: number): Summary {
  if (samples.length === 0) return { samples, count };
  const threshold = 2 * error * count;
  const kept: Sample[] = [];
  let head = samples.at(-1)!;
  for (let index = samples.length - 2; index >= 1; index--) {
    const sample = samples[index];
    if (sample.gap + head.gap + head.slack < threshold) {
      head = { ...head, gap: head.gap + sample.gap };
    } else {
      kept.push(head);
      head = sample;
    }
  }
  kept.push(head);
  if (samples.length > 1) kept.push(samples[0]);
  return { samples: kept.reverse(), count };
}

export function summarize(sorted: Float64Array, error: number): Summary {
  const samples = Array.from(sorted, (value, index) => {
    const isEnd = index === 0 || index === sorted.length - 1;
    return { value, gap: 1, slack: isEnd ? 0 : Math.floor(2 * error * (index + 1)) };
  });
  return compress(samples, sorted.length, error);
}

export function mergeSummaries(left: Summary, right: Summary, error: number): Summary {
  const merged: Sample[] = [];
  let [leftIndex, rightIndex] = [0, 0];
  while (leftIndex < left.samples.length && rightIndex < right.samples.length) {
    const takesLeft = left.samples[leftIndex].value < right.samples[rightIndex].value;
    const [other, otherIndex] = takesLeft ? [right, rightIndex] : [left, leftIndex];
    const sample = takesLeft ? left.samples[leftIndex++] : right.samples[rightIndex++];
    const doubt = otherIndex > 0 ? Math.floor(2 * error * other.count) : 0;
    merged.push({ ...sample, slack: sample.slack + doubt });
  }
  const samples = merged.concat(left.samples.slice(leftIndex), right.samples.slice(rightIndex));
  return compress(samples, left.count + right.count, error);
}

export function quantileOf({ samples, count }: Summary, fraction: number, error: number): number {
  if (fraction <= error) return samples[0].value;
  if (fraction < 1 - error) {
    const widest = samples.reduce((most, { gap, slack }) => Math.max(most, gap + slack), 0);
    const tolerance = Math.floor(widest / 2);
    const rank = Math.ceil(fraction * count);
    let leastRank = 0;
    for (const { value, gap, slack } of samples) {
      leastRank += gap;
      if (leastRank + slack - tolerance <= rank && rank <= leastRank + tolerance) return value;
    }
  }
  return samples.at(-1)!.value;
}
