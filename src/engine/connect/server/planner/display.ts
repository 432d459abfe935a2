/** `show`, and the table that a notebook draws. */
import { markup } from '../../../../render/markup.js';
import type { Dataset } from '../../../api/dataset.js';
import { showString } from '../../../api/dataset/actions.js';
import { counted, rowsOf } from '../../../api/dataset/execution.js';
import { datumToText } from '../../../sql/functions/casts/to-text.js';
import { STRING } from '../../../sql/types/data-type.js';
import type { Relation } from '../../protocol/messages.js';
import { oneValue } from './statistics.js';

type Request = NonNullable<Relation['htmlString']>;

const MOST_ROWS = 2 ** 31 - 17;
const ELLIPSIS = '...';

export function rowsToDisplay({ numRows = 0 }: Request): number {
  return Math.min(Math.max(numRows, 0), MOST_ROWS);
}

function shortened(text: string, width: number): string {
  if (width <= 0 || text.length <= width) return text;
  return width > ELLIPSIS.length
    ? text.slice(0, width - ELLIPSIS.length) + ELLIPSIS
    : text.slice(0, width);
}

function htmlTable(dataset: Dataset, request: Request): string {
  const count = rowsToDisplay(request);
  const { fields } = dataset.schema;
  const { timeZone } = dataset.session.state.conf;
  const rows = rowsOf(counted(dataset, 'limit', count + 1));
  const line = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${markup`${cell}`.text}</${tag}>`).join('')}</tr>\n`;
  const header = line(
    'th',
    fields.map(({ name }) => name),
  );
  const body = rows.slice(0, count).map((row) => {
    const texts = fields.map(({ type }, index) => datumToText(row[index], type, timeZone, 'show'));
    return line(
      'td',
      texts.map((text) => shortened(text, request.truncate ?? 0)),
    );
  });
  const note =
    rows.length > count ? `only showing top ${count} ${count === 1 ? 'row' : 'rows'}\n` : '';
  return `<table border='1'>\n${header}${body.join('')}</table>\n${note}`;
}

/** The one-cell result of a ShowString or an HtmlString over `dataset`. */
export function display(
  { showString: plain, htmlString: html }: Relation,
  dataset: Dataset,
): Dataset {
  if (html) return dataset.untyped(oneValue('html_string', STRING, htmlTable(dataset, html)));
  const { numRows = 0, truncate = 0, vertical } = plain!;
  return dataset.untyped(
    oneValue('show_string', STRING, showString(dataset, numRows, truncate, vertical)),
  );
}
