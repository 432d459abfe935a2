import {
  extentOf,
  shortNumber,
  type Bars,
  type Chart,
  type ChartKind,
  type Points,
  type Series,
} from './chart.js';

const MOST_BARS = 40;
const HISTOGRAM_BINS = 12;

/** The first column is the x axis; its type and the others' tell what suits the data. */
export function suitableKind([first, ...others]: readonly Series[]): ChartKind {
  if (first.kind === 'text') return 'bar';
  if (!others.some(({ kind }) => kind === 'number')) {
    return first.kind === 'number' && others.length === 0 ? 'histogram' : 'bar';
  }
  const rises = first.numbers.every((x, i) => i === 0 || x > first.numbers[i - 1]);
  return first.kind === 'time' || rises ? 'line' : 'scatter';
}

/** One chart for each numeric column; none where the columns do not suit the kind. */
export function chartsOf(columns: readonly Series[], kind: ChartKind): Chart[] {
  const numeric = columns.filter((column) => column.kind === 'number');
  if (kind === 'histogram') return numeric.flatMap(histogram);
  const x =
    kind === 'bar'
      ? (columns.find((column) => column.kind !== 'number') ?? columns[0])
      : columns[0];
  const ys = numeric.filter((column) => column !== x);
  if (kind === 'bar') return ys.length === 0 ? [counts(x)] : ys.map((y) => barsOf(x, y));
  return x.kind === 'text' ? [] : ys.flatMap((y) => pointsOf(kind, x, y));
}

function limited(title: string, bars: Bars['bars']): Bars {
  const note = bars.length > MOST_BARS ? ` (the first ${MOST_BARS} of ${bars.length})` : '';
  return { kind: 'bars', title: title + note, bars: bars.slice(0, MOST_BARS) };
}

function barsOf(x: Series, y: Series): Bars {
  const bars = x.texts.map((label, i) => ({ label, value: y.numbers[i] }));
  return limited(
    `${y.name} by ${x.name}`,
    bars.filter(({ value }) => Number.isFinite(value)),
  );
}

function counts(x: Series): Bars {
  const tally = new Map<string, number>();
  for (const text of x.texts) tally.set(text, (tally.get(text) ?? 0) + 1);
  const bars = Array.from(tally, ([label, value]) => ({ label, value }));
  return limited(
    `rows by ${x.name}`,
    bars.sort((a, b) => b.value - a.value),
  );
}

function histogram({ name, numbers }: Series): Bars[] {
  const values = numbers.filter(Number.isFinite);
  if (values.length === 0) return [];
  const { low, high } = extentOf(values);
  const step = roundStep((high - low) / HISTOGRAM_BINS || 1);
  const first = Math.floor(low / step);
  const bins = new Array<number>(Math.floor(high / step) - first + 1).fill(0);
  for (const value of values) bins[Math.floor(value / step) - first]++;
  const bound = (bin: number): string => shortNumber((first + bin) * step);
  const bars = bins.map((value, bin) => ({ label: `[${bound(bin)}, ${bound(bin + 1)})`, value }));
  return [{ kind: 'bars', title: `rows by ${name}`, bars }];
}

/** The next of 1, 2, 5, 10, 20… */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5].map((digit) => digit * power).find((step) => step >= least) ?? 10 * power;
}

function pointsOf(kind: Points['kind'], x: Series, y: Series): Points[] {
  const rows = [...x.numbers.keys()].filter((row) =>
    Number.isFinite(x.numbers[row] + y.numbers[row]),
  );
  if (rows.length === 0) return [];
  rows.sort((a, b) => x.numbers[a] - x.numbers[b]);
  const points = rows.map((row) => [x.numbers[row], y.numbers[row]] as const);
  const label = (row: number): string =>
    x.kind === 'time' ? x.texts[row] : shortNumber(x.numbers[row]);
  const extents = {
    x: extentOf(points.map(([value]) => value)),
    y: extentOf(points.map(([, value]) => value)),
  };
  return [
    {
      kind,
      title: `${y.name} by ${x.name}`,
      points,
      ...extents,
      xLabels: [label(rows[0]), label(rows.at(-1)!)],
    },
  ];
}
