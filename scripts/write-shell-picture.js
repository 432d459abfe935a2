/** Types a short session into the real shell, and draws its screen as docs/shell.svg. */
import pty from '@lydell/node-pty';
import xterm from '@xterm/headless';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const SIZE = { cols: 100, rows: 40 };
const CELL = { width: 8.4, height: 18 };
const MARGIN = 14;
const BACKGROUND = '#1d2129';
const FOREGROUND = '#dcdfe4';
const PALETTE = [
  '#282c34',
  '#e06c75',
  '#98c379',
  '#e5c07b',
  '#61afef',
  '#c678dd',
  '#56b6c2',
  FOREGROUND,
];

/** Each is typed, and then its last words are awaited. */
const STEPS = [
  ['', 'scala>'],
  ['val planets = spark.read.json("planets.json")\r', 'DataFrame'],
  [
    'planets.groupBy("kind").agg(max($"year_days") as "longest_year").sort("kind").show()\r',
    'rocky',
  ],
  [':plot planets.select("name", "diameter_km")\r', 'Neptune'],
  ['planets.filter($"diameter_km" > 50000).sel', 'sel'],
  ['\t', 'selectExpr'],
];

function lines({ buffer: { active } }) {
  const all = Array.from({ length: active.length }, (_, row) => active.getLine(row));
  return all.slice(0, all.findLastIndex((line) => line.translateToString(true) !== '') + 1);
}

async function screenAfterSteps() {
  const home = mkdtempSync(join(tmpdir(), 'sparklet-picture-'));
  const screen = new xterm.Terminal({ ...SIZE, allowProposedApi: true });
  const env = { ...process.env, SPARKLET_HOME: home, FORCE_COLOR: '1' };
  const shell = pty.spawn(process.execPath, ['../bin/spark-shell'], {
    ...SIZE,
    name: 'xterm',
    cwd: 'samples',
    env,
  });
  shell.onData((data) => screen.write(data));
  for (const [typed, awaited] of STEPS) {
    shell.write(typed);
    while (!lines(screen).some((line) => line.translateToString().includes(awaited)))
      await sleep(50);
    await sleep(500);
  }
  const svg = draw(lines(screen));
  shell.kill();
  rmSync(home, { recursive: true });
  return svg;
}

function attributesOf(cell) {
  const colour = cell.isFgPalette() ? PALETTE[cell.getFgColor() % 8] : FOREGROUND;
  return `fill="${colour}"${cell.isBold() ? ' font-weight="bold"' : ''}${cell.isDim() ? ' opacity=".6"' : ''}`;
}

/** Every word gets its own place, so that the columns line up in any font. */
function wordsOf(line) {
  const words = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    const [text, attributes, last] = [cell.getChars().trim(), attributesOf(cell), words.at(-1)];
    if (text === '') continue;
    if (last?.attributes === attributes && last.column + last.text.length === column)
      last.text += text;
    else words.push({ column, text, attributes });
  }
  return words;
}

function drawWord({ column, text, attributes }, row) {
  const place = `x="${(MARGIN + column * CELL.width).toFixed(1)}" y="${MARGIN + (row + 1) * CELL.height}"`;
  const length = `textLength="${(text.length * CELL.width).toFixed(1)}" lengthAdjust="spacingAndGlyphs"`;
  const escaped = text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text ${place} ${length} ${attributes}>${escaped}</text>`;
}

function draw(rows) {
  const width = Math.round(2 * MARGIN + SIZE.cols * CELL.width);
  const height = 2 * MARGIN + (rows.length + 0.5) * CELL.height;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"`,
    ' font-family="Menlo, Consolas, DejaVu Sans Mono, monospace" font-size="14">',
    `<rect width="100%" height="100%" rx="8" fill="${BACKGROUND}"/>`,
    ...rows.map((line, row) =>
      wordsOf(line)
        .map((word) => drawWord(word, row))
        .join(''),
    ),
    '</svg>\n',
  ].join('\n');
}

writeFileSync('docs/shell.svg', await screenAfterSteps());
