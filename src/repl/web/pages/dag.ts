import type { RddNode } from '../../../engine/runtime/activity.js';
import { markup, type Markup } from '../../../render/markup.js';
import type { Stage } from '../status.js';

const NODE = { width: 190, height: 40, gap: 22 };
const STAGE = { padding: 14, header: 32, gap: 46 };
const STAGE_WIDTH = NODE.width + 2 * STAGE.padding;

interface Placed {
  readonly node: RddNode;
  readonly column: number;
  readonly x: number;
  readonly y: number;
}

const columnX = (column: number): number => 1 + column * (STAGE_WIDTH + STAGE.gap);
const rowY = (row: number): number => STAGE.header + row * (NODE.height + NODE.gap);

/** A column a stage, its RDDs from top to bottom; a line between columns is a shuffle. */
export function dagPicture(stages: readonly Stage[]): Markup {
  const placed = stages.flatMap((stage, column) => {
    const nodes = stage.rdds.toSorted((a, b) => a.id - b.id);
    return nodes.map((node, row) => ({
      node,
      column,
      x: columnX(column) + STAGE.padding,
      y: rowY(row),
    }));
  });
  const edges = placed.flatMap((child) =>
    child.node.parents.map((id) => {
      const parent = placed.findLast(
        ({ node, column }) => node.id === id && column <= child.column,
      );
      return parent && edge(parent, child);
    }),
  );
  const height = rowY(Math.max(0, ...stages.map(({ rdds }) => rdds.length)));
  return markup`<div class="dag">
    <svg width="${columnX(stages.length)}" height="${height}" role="img" aria-label="The stages and their RDDs">
      <marker id="arrow" viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0L8 4L0 8z"/>
      </marker>
      ${stages.map(stageBox)}${edges}${placed.map(nodeBox)}
    </svg>
  </div>`;
}

function stageBox(stage: Stage, column: number): Markup {
  const [x, height] = [columnX(column), rowY(stage.rdds.length) - NODE.gap + STAGE.padding];
  return markup`<a href="/stages/${stage.id}">
    <rect class="stage" x="${x}" y="1" width="${STAGE_WIDTH}" height="${height}" rx="8"/>
    <text x="${x + STAGE.padding}" y="21">Stage ${stage.id}</text>
  </a>`;
}

function nodeBox({ node, x, y }: Placed): Markup {
  const [, name = '', operation = node.label] = /(\S+) at (\S+) at \S+$/.exec(node.label) ?? [];
  const middle = x + NODE.width / 2;
  return markup`<g class="node ${node.isCached && 'cached'}">
    <title>${node.label}</title>
    <rect x="${x}" y="${y}" width="${NODE.width}" height="${NODE.height}" rx="6"/>
    <text x="${middle}" y="${y + 17}">${operation}${node.isCached && ' (cached)'}</text>
    <text class="faint" x="${middle}" y="${y + 32}">${name}</text>
  </g>`;
}

function edge(from: Placed, to: Placed): Markup {
  const isNext = from.column === to.column && to.y - from.y === NODE.height + NODE.gap;
  if (isNext) {
    return markup`<path class="edge" d="M${from.x + NODE.width / 2} ${from.y + NODE.height}v${NODE.gap}"/>`;
  }
  const [startX, startY, endY] = [
    from.x + NODE.width,
    from.y + NODE.height / 2,
    to.y + NODE.height / 2,
  ];
  const [endX, bendX] =
    from.column === to.column ? [startX, startX + 18] : [to.x, (startX + to.x) / 2];
  return markup`<path class="edge" d="M${startX} ${startY}C${bendX} ${startY} ${bendX} ${endY} ${endX} ${endY}"/>`;
}
