import type { ColumnDefinition, WrittenExpression, WrittenQuery } from '../../commands/command.js';
import { dataType } from '../data-types.js';
import { expression } from '../expressions/operators.js';
import { stringLiteral } from '../expressions/strings.js';
import { declaredName } from '../names.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';

type ColumnOption = Partial<Pick<ColumnDefinition, 'nullable' | 'comment' | 'default'>>;

export function writtenExpression(p: SqlParser): WrittenExpression {
  const start = p.peek();
  return { expression: expression(p), text: p.textSince(start) };
}

export function writtenQuery(p: SqlParser): WrittenQuery {
  const start = p.peek();
  return { query: query(p), text: p.textSince(start) };
}

export const columnDefinition: Rule<ColumnDefinition> = rule('columnDefinition', (p) => {
  const start = p.peek();
  const isConstraint = p.at('PRIMARY|FOREIGN KEY') || p.at('UNIQUE|CHECK (');
  if (isConstraint || (p.at('CONSTRAINT') && p.at('PRIMARY|FOREIGN|UNIQUE|CHECK', 3))) {
    p.refuse('table constraints');
  }
  const name = declaredName(p);
  const type = dataType(p);
  const options = p.chooseMany<ColumnOption>({
    'NOT NULL': () => ({ nullable: false }),
    COMMENT: () => ({ comment: stringLiteral(p) }),
    DEFAULT: () => ({ default: writtenExpression(p) }),
    GENERATED: () => p.refuse('generated and identity columns'),
    'CONSTRAINT|PRIMARY|UNIQUE|CHECK|REFERENCES': () => p.refuse('table constraints'),
  });
  if (new Set(options.flatMap(Object.keys)).size < options.length) {
    const message = `The column ${name} has the same option twice.`;
    p.reject('CREATE_TABLE_COLUMN_DESCRIPTOR_DUPLICATE', message, start);
  }
  const column: ColumnDefinition = { name, type, nullable: true, position: p.since(start) };
  return options.reduce<ColumnDefinition>((merged, option) => ({ ...merged, ...option }), column);
});

export function columnDefinitions(p: SqlParser): ColumnDefinition[] {
  return p.tuple(columnDefinition);
}
