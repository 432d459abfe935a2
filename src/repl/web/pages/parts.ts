import { redactText } from '../../../engine/runtime/redaction.js';
import { markup, type Content, type Markup } from '../../../render/markup.js';
import { durationOf, stateOf } from '../figures.js';
import type { Timing } from '../status.js';

export interface Page {
  readonly title: string;
  readonly body: Content;
}

export type Columns<T> = Record<string, (item: T) => Content>;

export function table<T>(
  items: readonly T[],
  columns: Columns<T>,
  whenEmpty = 'None yet.',
): Markup {
  if (items.length === 0) return markup`<p class="empty">${whenEmpty}</p>`;
  const head = Object.keys(columns).map((name) => markup`<th>${name}</th>`);
  const cells = (item: T): Content =>
    Object.values(columns).map((cell) => markup`<td>${cell(item)}</td>`);
  return markup`<table><tr>${head}</tr>${items.map((item) => markup`<tr>${cells(item)}</tr>`)}</table>`;
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
  return milliseconds < 120_000
    ? `${(milliseconds / 1000).toFixed(1)} s`
    : `${(milliseconds / 60_000).toFixed(1)} min`;
}

export function size(bytes: number): string {
  if (bytes === 0) return '';
  const power = Math.max(0, Math.min(4, Math.floor(Math.log2(bytes) / 10)));
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${['B', 'KiB', 'MiB', 'GiB', 'TiB'][power]}`;
}

export function bar(value: number, most: number, label: string): Markup {
  return markup`<progress value="${value}" max="${most || 1}"></progress> ${label}`;
}

export const TIMING_COLUMNS: Columns<Timing> = {
  Status: (item) => markup`<span class="state ${stateOf(item)}">${stateOf(item)}</span>`,
  Started: ({ time }) => new Date(time).toTimeString().slice(0, 8),
  Duration: (item) => duration(durationOf(item)),
};

export function summary(item: Timing): Markup {
  const { Status, Started, Duration } = TIMING_COLUMNS;
  const failure = item.failure && markup`<pre class="failure">${redactText(item.failure)}</pre>`;
  return markup`<p>${Status(item)} started at ${Started(item)}, ${Duration(item)}</p>${failure}`;
}
