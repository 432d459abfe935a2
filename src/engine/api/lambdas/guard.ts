import { FALSE, knownValue, sql, text, TRUE, type Scalar, type Sql } from './sql-values.js';

/** `local` SQL runs here, with the lambda itself behind it. `remote` SQL runs on real Spark. */
export type Target = 'local' | 'remote';

const ASCII = /^[\0-\x7f]*$/;
const PAIRED_CHARACTER = '[\\x{10000}-\\x{10FFFF}]';

/**
 * The conditions under which a translation gives exactly what the lambda would: no null receiver,
 * no overflow, no zero divisor. They are tested in order, so each may rely on those before it.
 */
export class Guard {
  private readonly conditions: Sql[] = [];

  constructor(
    readonly target: Target,
    private readonly notNull = new Set<Sql>(),
    private readonly simpleTexts = new Set<Sql>(),
  ) {}

  /** `TRUE` itself when nothing is required. */
  get sql(): Sql {
    const { conditions } = this;
    if (conditions.length < 2) return conditions[0] ?? TRUE;
    const failures = conditions.slice(0, -1).flatMap((condition) => [sql('not', condition), FALSE]);
    return sql('when', ...failures, conditions.at(-1)!);
  }

  require(condition: Sql): void {
    if (condition !== TRUE) this.conditions.push(condition);
  }

  /** For code that runs on only some rows. */
  branch(): Guard {
    return new Guard(this.target, new Set(this.notNull), new Set(this.simpleTexts));
  }

  nonNull(value: Scalar): Scalar {
    if (value.nullable && !this.notNull.has(value.sql)) this.require(sql('isnotnull', value));
    this.notNull.add(value.sql);
    return { ...value, nullable: false };
  }

  /** SQL counts a string's characters and Java its code units, so the two must be the same. */
  simpleText(value: Scalar): void {
    const known = knownValue(value);
    if (this.simpleTexts.has(value.sql) || (known !== undefined && ASCII.test(String(known)))) {
      return;
    }
    this.simpleTexts.add(value.sql);
    if (value.madeOf) return value.madeOf.forEach((part) => this.simpleText(part));
    // The test for ASCII is the quicker, but with nothing to fall back on it would refuse too much.
    const isSimple =
      this.target === 'local'
        ? sql('=', sql('octet_length', value), sql('length', value))
        : sql('not', sql('rlike', value, text(PAIRED_CHARACTER)));
    this.require(value.nullable ? sql('coalesce', isSimple, TRUE) : isSimple);
  }
}
