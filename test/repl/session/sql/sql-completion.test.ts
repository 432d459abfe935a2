import { expect, test } from 'vitest';
import { planStatement } from '../../../../src/engine/api/run-statement.js';
import { SessionState } from '../../../../src/engine/sql/session/session-state.js';
import { completeSql } from '../../../../src/repl/session/sql/sql-completion.js';

const session = new SessionState();
planStatement(
  "CREATE TEMP VIEW people AS SELECT 1 AS age, 'x' AS `first name`, struct(2 AS zip) AS address",
  session,
);

/** The bar marks the cursor. */
function complete(text: string): string[] {
  return completeSql(text.replace('|', ''), text.indexOf('|'), session).candidates.map(
    ({ text }) => text,
  );
}

test.each([
  ['SEL|', ['SELECT']],
  ['select regexp_ex|', ['regexp_extract', 'regexp_extract_all']],
  ['select * from peo|', ['people']],
  ['select * from range(3), peo|', ['people']],
  ['select | from people', ['age', '`first name`', 'address']],
  ['select p.a| from people p', ['age', 'address']],
  ['select address.| from people', ['zip']],
  ['select * from people; select addr|', []],
  ["select 'peo|", []],
  ['set spark.sql.session.t|', ['spark.sql.session.timeZone']],
  ['select x.| from missing x', []],
])('%s', (text, expected) => {
  expect(complete(text)).toEqual(expected);
});

test('no prefix of a statement makes it fail', () => {
  const text =
    "select p.address.zip, `first name` /* c */ from people as p where age in (1, 'a'); -- end";
  for (let end = 0; end <= text.length; end++) {
    expect(completeSql(text.slice(0, end), end, session).start).toBeLessThanOrEqual(end);
  }
});
