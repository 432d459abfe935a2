import { fit } from '../fit.js';
import { markup, type Content } from '../markup.js';
import { barSpans, share, shortNumber, type Bars, type Chart, type Points } from './chart.js';

const WIDTH = 760;
const PLOT = { left: 150, width: 530, top: 40, height: 300 };
const BAR_PITCH = 22;
const BOTTOM_MARGIN = 36;
const INK = '#c2500f';

function heightOf(chart: Chart): number {
  return (
    PLOT.top + (chart.kind === 'bars' ? chart.bars.length * BAR_PITCH : PLOT.height) + BOTTOM_MARGIN
  );
}

/** One picture, with the charts below one another. */
export function svgCharts(charts: readonly Chart[]): string {
  let bottom = 0;
  const groups = charts.map((chart) => {
    const top = bottom;
    bottom += heightOf(chart);
    return markup`<g transform="translate(0 ${top})">
<text x="${PLOT.left}" y="24" font-size="15" font-weight="bold">${chart.title}</text>
${chart.kind === 'bars' ? barShapes(chart) : pointShapes(chart)}
</g>`;
  });
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${bottom}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="white"/>
${groups}
</svg>
`.text;
}

function across(part: number): string {
  return (PLOT.left + part * PLOT.width).toFixed(1);
}

function barShapes(chart: Bars): Content {
  return barSpans(chart).map(([from, to], i) => {
    const { label, value } = chart.bars[i];
    const y = PLOT.top + i * BAR_PITCH;
    return markup`<text x="${PLOT.left - 8}" y="${y + 13}" text-anchor="end">${fit(label, 20).trimEnd()}</text>
<rect x="${across(from)}" y="${y}" width="${((to - from) * PLOT.width).toFixed(1)}" height="18" fill="${INK}"/>
<text x="${across(to)}" y="${y + 13}" dx="6">${shortNumber(value)}</text>
`;
  });
}

function pointShapes({ kind, points, x, y, xLabels }: Points): Content {
  const { left, top, width, height } = PLOT;
  const down = (value: number): string => (top + (1 - share(value, y)) * height).toFixed(1);
  const places = points.map((point) => `${across(share(point[0], x))} ${down(point[1])}`);
  const path =
    kind === 'line'
      ? `M${places.join('L')}`
      : [...new Set(places)].map((place) => `M${place}h0`).join('');
  return markup`<path d="M${left} ${top}v${height}h${width}" fill="none" stroke="#888"/>
<path d="${path}" fill="none" stroke="${INK}" stroke-width="${kind === 'line' ? 2 : 5}" stroke-linecap="round"/>
<text x="${left - 8}" y="${top + 4}" text-anchor="end">${shortNumber(y.high)}</text>
<text x="${left - 8}" y="${top + height}" text-anchor="end">${shortNumber(y.low)}</text>
<text x="${left}" y="${top + height + 18}">${xLabels[0]}</text>
<text x="${left + width}" y="${top + height + 18}" text-anchor="end">${xLabels[1]}</text>`;
}
