/** Running moments, updated and merged in the order that decides Spark's last digits. */
import type { Group } from './reducers.js';

export interface CentralMoments {
  readonly n: number;
  readonly mean: number;
  readonly m2: number;
  readonly m3: number;
  readonly m4: number;
}

export interface CoMoments {
  readonly n: number;
  readonly xMean: number;
  readonly yMean: number;
  readonly xy: number;
  readonly xx: number;
  readonly yy: number;
}

function addValue({ n: before, mean, m2, m3, m4 }: CentralMoments, value: number): CentralMoments {
  const n = before + 1;
  const delta = value - mean;
  const step = delta / n;
  const [deltaSquared, stepSquared] = [delta * delta, step * step];
  const second = m2 + delta * (delta - step);
  const third = m3 - 3 * step * second + delta * (deltaSquared - stepSquared);
  const fourth =
    m4 -
    4 * step * third -
    6 * stepSquared * second +
    delta * (delta * deltaSquared - step * stepSquared);
  return { n, mean: mean + step, m2: second, m3: third, m4: fourth };
}

function mergeMoments(left: CentralMoments, right: CentralMoments): CentralMoments {
  const [a, b] = [left.n, right.n];
  const n = a + b;
  const delta = right.mean - left.mean;
  const step = n === 0 ? 0 : delta / n;
  return {
    n,
    mean: left.mean + step * b,
    m2: left.m2 + right.m2 + delta * step * a * b,
    m3:
      left.m3 +
      right.m3 +
      step * step * delta * a * b * (a - b) +
      3 * step * (a * right.m2 - b * left.m2),
    m4:
      left.m4 +
      right.m4 +
      step * step * step * delta * a * b * (a * a - a * b + b * b) +
      6 * step * step * (a * a * right.m2 + b * b * left.m2) +
      4 * step * (a * right.m3 - b * left.m3),
  };
}

function addPair(moments: CoMoments, x: number, y: number): CoMoments {
  const n = moments.n + 1;
  const [dx, dy] = [x - moments.xMean, y - moments.yMean];
  const [xMean, yMean] = [moments.xMean + dx / n, moments.yMean + dy / n];
  return {
    n,
    xMean,
    yMean,
    xy: moments.xy + dx * (y - yMean),
    xx: moments.xx + dx * (x - xMean),
    yy: moments.yy + dy * (y - yMean),
  };
}

function mergeCoMoments(left: CoMoments, right: CoMoments): CoMoments {
  const [a, b] = [left.n, right.n];
  const n = a + b;
  const [dx, dy] = [right.xMean - left.xMean, right.yMean - left.yMean];
  const [xStep, yStep] = n === 0 ? [0, 0] : [dx / n, dy / n];
  return {
    n,
    xMean: left.xMean + xStep * b,
    yMean: left.yMean + yStep * b,
    xy: left.xy + right.xy + dx * yStep * a * b,
    xx: left.xx + right.xx + dx * xStep * a * b,
    yy: left.yy + right.yy + dy * yStep * a * b,
  };
}

export function foldPartitions<State>(
  partitions: Group['partitions'],
  empty: State,
  add: (state: State, row: number) => State,
  merge: (left: State, right: State) => State,
): State {
  const partials = partitions.map(([start, end]) => {
    let state = empty;
    for (let row = start; row < end; row++) state = add(state, row);
    return state;
  });
  return partials.length === 0 ? empty : partials.reduce((left, right) => merge(left, right));
}

export function centralMoments({ columns, partitions }: Group<number>, column = 0): CentralMoments {
  const empty = { n: 0, mean: 0, m2: 0, m3: 0, m4: 0 };
  return foldPartitions(
    partitions,
    empty,
    (state, row) => addValue(state, columns[column][row]),
    mergeMoments,
  );
}

export function coMoments({ columns, partitions }: Group<number>, x = 0, y = 1): CoMoments {
  const empty = { n: 0, xMean: 0, yMean: 0, xy: 0, xx: 0, yy: 0 };
  const add = (state: CoMoments, row: number) => addPair(state, columns[x][row], columns[y][row]);
  return foldPartitions(partitions, empty, add, mergeCoMoments);
}
