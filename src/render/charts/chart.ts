export const CHART_KINDS = ['bar', 'line', 'scatter', 'histogram'] as const;
export type ChartKind = (typeof CHART_KINDS)[number];

/** A column to plot. Times are milliseconds in `numbers`; a missing value is NaN there. */
export interface Series {
  readonly name: string;
  readonly kind: 'number' | 'time' | 'text';
  readonly numbers: readonly number[];
  readonly texts: readonly string[];
}

export interface Bars {
  readonly kind: 'bars';
  readonly title: string;
  readonly bars: readonly { readonly label: string; readonly value: number }[];
}

export interface Points {
  readonly kind: 'line' | 'scatter';
  readonly title: string;
  readonly points: readonly (readonly [x: number, y: number])[];
  readonly x: Extent;
  readonly y: Extent;
  /** The texts of the first and the last x. */
  readonly xLabels: readonly [string, string];
}

export type Chart = Bars | Points;

export interface Extent {
  readonly low: number;
  readonly high: number;
}

export function extentOf(values: readonly number[]): Extent {
  return {
    low: values.reduce((least, value) => Math.min(least, value), Infinity),
    high: values.reduce((most, value) => Math.max(most, value), -Infinity),
  };
}

/** Where a value lies in the extent, from 0 to 1. */
export function share(value: number, { low, high }: Extent): number {
  return high === low ? 0.5 : (value - low) / (high - low);
}

export function shortNumber(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(5)));
}

/** The stretch that a bar covers between zero and its value, as shares of the width. */
export function barSpans({ bars }: Bars): [from: number, to: number][] {
  const extent = extentOf([0, ...bars.map(({ value }) => value)]);
  if (extent.low === extent.high) return bars.map(() => [0, 0]);
  return bars.map(({ value }) => [
    share(Math.min(0, value), extent),
    share(Math.max(0, value), extent),
  ]);
}
