/** The estimate of how many distinct hashes were seen, for SQL and for RDDs. */
const MOST_INDEX_BITS = 31;
const MOST_CORRECTED_INDEX_BITS = 18;
const RANK_BITS = 6n;
const RANKS = 2 ** Number(RANK_BITS);
const SMALL_ALPHAS: Readonly<Record<number, number>> = { 16: 0.673, 32: 0.697, 64: 0.709 };

const words = new DataView(new ArrayBuffer(8));

/** A register's index and a rank in one number. There are few of them, however many the values. */
export function observationOf(hash: bigint, wantedBits: number): bigint {
  const indexBits = Math.min(wantedBits, MOST_INDEX_BITS);
  words.setBigUint64(0, hash);
  const [high, low] = [words.getUint32(0), words.getUint32(4)];
  const highRest = high << indexBits;
  const zeros = highRest !== 0 ? Math.clz32(highRest) : 32 - indexBits + Math.clz32(low);
  return BigInt((high >>> (32 - indexBits)) * RANKS + zeros + 1);
}

function rawEstimate(registerCount: number, meanInverse: number): number {
  const alpha = SMALL_ALPHAS[registerCount] ?? 0.7213 / (1 + 1.079 / registerCount);
  return (alpha * registerCount) / meanInverse;
}

/** How far the raw estimate overshoots `count` on average. Spark reads this from measured tables. */
function expectedBias(registerCount: number, count: number): number {
  const atMost = (rank: number) => (rank < 0 ? 0 : Math.exp(-count / registerCount / 2 ** rank));
  let [mean, meanSquare] = [0, 0];
  for (let rank = 0; rank < 64; rank++) {
    mean += (atMost(rank) - atMost(rank - 1)) / 2 ** rank;
    meanSquare += (atMost(rank) - atMost(rank - 1)) / 4 ** rank;
  }
  const spread = (meanSquare / mean ** 2 - 1) / registerCount;
  return rawEstimate(registerCount, mean) * (1 + spread) - count;
}

function estimate(ranks: ReadonlyMap<bigint, number>, indexBits: number): number {
  const registerCount = 2 ** indexBits;
  const empty = registerCount - ranks.size;
  let inverseSum = empty;
  for (const rank of ranks.values()) inverseSum += 2 ** -rank;
  const raw = rawEstimate(registerCount, inverseSum / registerCount);
  if (empty > 0 && raw <= 2.5 * registerCount)
    return registerCount * Math.log(registerCount / empty);
  const isBiased = indexBits <= MOST_CORRECTED_INDEX_BITS && raw < 5 * registerCount;
  return isBiased ? raw - expectedBias(registerCount, raw - expectedBias(registerCount, raw)) : raw;
}

export function estimateOf(observations: Iterable<bigint>, indexBits: number): bigint {
  const ranks = new Map<bigint, number>();
  for (const observation of observations) {
    const index = observation >> RANK_BITS;
    ranks.set(index, Math.max(ranks.get(index) ?? 0, Number(observation - (index << RANK_BITS))));
  }
  return BigInt(Math.round(estimate(ranks, Math.min(indexBits, MOST_INDEX_BITS))));
}
