/** JSON_TABLE, spelled as a projection that casts the texts which a generator finds. */
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { BOOLEAN, type DataType } from '../../types/data-type.js';
import { dataType } from '../data-types.js';
import { literal, textLiteral } from '../expressions/nodes.js';
import { expression } from '../expressions/operators.js';
import { stringLiteral } from '../expressions/strings.js';
import { declaredName } from '../names.js';
import { rule, SqlParser, type Rule } from '../sql-parser.js';

interface JsonColumn {
  readonly name: string;
  /** Left out for FOR ORDINALITY. */
  readonly type?: DataType;
  readonly exists?: boolean;
  readonly path?: string;
}

function jsonColumn(p: SqlParser): JsonColumn {
  const name = declaredName(p);
  return p.choose<JsonColumn>({ 'FOR ORDINALITY': () => ({ name }) }, () => ({
    name,
    type: dataType(p),
    exists: p.accept('EXISTS'),
    path: p.after('PATH', stringLiteral),
  }));
}

function selected({ name, type, exists }: JsonColumn, index: number): UnresolvedExpression {
  const source = !type ? 'ordinal' : `${exists ? 'exists' : 'text'}${index}`;
  const column: UnresolvedExpression = { kind: 'column', name: [source] };
  return {
    kind: 'alias',
    names: [name],
    child: type ? { kind: 'cast', child: column, type } : column,
  };
}

export const jsonTable: Rule<UnresolvedRelation> = rule('jsonTable', (p) => {
  const start = p.peek();
  p.expect('JSON_TABLE (');
  const json = expression(p);
  p.expect(',');
  const rowPath = stringLiteral(p);
  p.expect('COLUMNS');
  const columns = p.tuple(jsonColumn);
  const fails = p.accept('ERROR ON ERROR');
  p.accept('NULL ON ERROR');
  p.expect(')');
  return p.action(() => {
    if (new Set(columns.map(({ name }) => p.conf.normalize(name))).size < columns.length) {
      p.reject(
        'INVALID_SQL_SYNTAX.DUPLICATE_JSON_TABLE_COLUMN',
        'Two columns have one name.',
        start,
      );
    }
    const paths = columns.map(({ name, type, path }) =>
      textLiteral(type ? (path ?? `$['${name}']`) : '$'),
    );
    const args = [json, literal(fails, BOOLEAN), textLiteral(rowPath), ...paths];
    const position = p.since(start);
    const input = { kind: 'tableFunction', name: ['json_table_rows'], args, position } as const;
    return { kind: 'project', input, expressions: columns.map(selected), position };
  });
});
