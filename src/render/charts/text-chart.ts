import { fit, widest } from '../fit.js';
import { barSpans, share, shortNumber, type Bars, type Chart, type Points } from './chart.js';

const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];
const PLOT_ROWS = 14;
const WIDEST_CHART = 110;
/** A Braille character is two dots wide and four high; these are their bits, by row. */
const DOT_BITS = [
  [0x01, 0x08],
  [0x02, 0x10],
  [0x04, 0x20],
  [0x40, 0x80],
];

export function textChart(chart: Chart, columns: number): string {
  const width = Math.max(30, Math.min(WIDEST_CHART, columns - 1));
  const lines = chart.kind === 'bars' ? barLines(chart, width) : pointLines(chart, width);
  return [chart.title, ...lines].map((line) => `${line.trimEnd()}\n`).join('');
}

function barLines(chart: Bars, width: number): string[] {
  const labelWidth = Math.min(Math.floor(width / 3), widest(chart.bars.map(({ label }) => label)));
  const values = chart.bars.map(({ value }) => shortNumber(value));
  const room = Math.max(1, width - labelWidth - widest(values) - 3);
  return barSpans(chart).map(([from, to], i) => {
    const eighths = Math.round(8 * room * (to - from));
    const bar =
      ' '.repeat(Math.round(room * from)) + '█'.repeat(eighths >> 3) + EIGHTHS[eighths & 7];
    return `${fit(chart.bars[i].label, labelWidth, 'right')} │${bar} ${values[i]}`;
  });
}

function pointLines(chart: Points, width: number): string[] {
  const [top, bottom] = [shortNumber(chart.y.high), shortNumber(chart.y.low)];
  const margin = widest([top, bottom]);
  const columns = Math.max(2, width - margin - 2);
  const rows = drawDots(chart, columns).map((cells, row) => {
    const label = row === 0 ? top : row === PLOT_ROWS - 1 ? bottom : '';
    const dots = cells
      .map((bits) => (bits === 0 ? ' ' : String.fromCharCode(0x2800 + bits)))
      .join('');
    return `${label.padStart(margin)} ${label ? '┤' : '│'}${dots}`;
  });
  const half = Math.floor(columns / 2);
  const xLabels = fit(chart.xLabels[0], half) + fit(chart.xLabels[1], columns - half, 'right');
  return [
    ...rows,
    `${' '.repeat(margin)} └${'─'.repeat(columns)}`,
    `${' '.repeat(margin)}  ${xLabels}`,
  ];
}

function drawDots({ kind, points, x, y }: Points, columns: number): number[][] {
  const cells = Array.from({ length: PLOT_ROWS }, () => new Array<number>(columns).fill(0));
  const dots = points.map((point) => [
    share(point[0], x) * (2 * columns - 1),
    (1 - share(point[1], y)) * (4 * PLOT_ROWS - 1),
  ]);
  dots.forEach(([across, down], i) => {
    const [fromAcross, fromDown] = kind === 'line' && i > 0 ? dots[i - 1] : dots[i];
    const steps = Math.ceil(Math.max(1, Math.abs(across - fromAcross), Math.abs(down - fromDown)));
    for (let step = 1; step <= steps; step++) {
      const column = Math.round(fromAcross + ((across - fromAcross) * step) / steps);
      const row = Math.round(fromDown + ((down - fromDown) * step) / steps);
      cells[row >> 2][column >> 1] |= DOT_BITS[row & 3][column & 1];
    }
  });
  return cells;
}
