import { writeFileSync } from 'node:fs';
import type { Dataset } from '../../../engine/api/dataset.js';
import { withIoErrors } from '../../../engine/io/io-errors.js';
import { printOut, warn } from '../../../engine/runtime/output.js';
import { execute } from '../../../engine/sql/execution/execute.js';
import type { DataType } from '../../../engine/sql/types/data-type.js';
import type { Datum, DatumRow } from '../../../engine/sql/types/datum.js';
import { isNumeric } from '../../../engine/sql/types/type-relations.js';
import { CHART_KINDS, type ChartKind, type Series } from '../../../render/charts/chart.js';
import { chartsOf, suitableKind } from '../../../render/charts/choose-charts.js';
import { svgCharts } from '../../../render/charts/svg-chart.js';
import { textChart } from '../../../render/charts/text-chart.js';
import { expandPath } from '../read-source-file.js';
import type { Shell } from '../shell.js';
import { refuse, type Command } from './command.js';
import { cellTexts, datasetFrom } from './dataset-argument.js';

const MOST_ROWS = 100_000;
const ARGUMENT = new RegExp(`^(?:(${CHART_KINDS.join('|')})\\s+)?(.*?)(?:\\s*>\\s*(\\S+\\.svg))?$`);

const NEEDS: Record<ChartKind, string> = {
  bar: 'a column',
  line: 'a number or a time in its first column, and a number in another',
  scatter: 'a number or a time in its first column, and a number in another',
  histogram: 'a numeric column',
};

function kindOf(type: DataType): Series['kind'] {
  if (isNumeric(type)) return 'number';
  return ['date', 'timestamp', 'timestampNtz'].includes(type.kind) ? 'time' : 'text';
}

function numberOf(datum: Datum, type: DataType): number {
  if (typeof datum !== 'number' && typeof datum !== 'bigint') return NaN;
  return Number(datum) / (type.kind === 'decimal' ? 10 ** type.scale : 1);
}

function seriesOf(dataset: Dataset): Series[] {
  const rows: DatumRow[] = [];
  for (const row of execute(dataset.plan, dataset.session.state)) {
    if (rows.push(row) <= MOST_ROWS) continue;
    warn(`Only the first ${MOST_ROWS} rows are plotted. Group or sample the data to see it all.`);
    rows.pop();
    break;
  }
  const texts = rows.map((row) => cellTexts(dataset, row));
  return dataset.plan.output.map(({ name, type }, i) => ({
    name,
    kind: kindOf(type),
    numbers: rows.map((row) => numberOf(row[i], type)),
    texts: texts.map((cells) => cells[i]),
  }));
}

function plot(shell: Shell, argument: string): boolean {
  const [, chosenKind, expression, file] = ARGUMENT.exec(argument)!;
  const dataset = datasetFrom(shell, expression);
  if (!dataset) return false;
  const series = seriesOf(dataset);
  if (!series[0]?.texts.length) return refuse('There is nothing to plot.');
  const kind = (chosenKind as ChartKind | undefined) ?? suitableKind(series);
  const charts = chartsOf(series, kind);
  if (charts.length === 0) return refuse(`A ${kind} chart needs ${NEEDS[kind]}.`);
  if (file) withIoErrors('write', file, () => writeFileSync(expandPath(file), svgCharts(charts)));
  printOut(
    file ? `Saved ${file}\n` : charts.map((chart) => textChart(chart, shell.columns)).join('\n'),
  );
  return true;
}

export const PLOT_COMMAND: Command = {
  name: 'plot',
  argument: '[kind] <df> [> x.svg]',
  help: 'draw a bar, line, scatter or histogram chart',
  run: plot,
};
