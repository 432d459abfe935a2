/** A typed lambda or a UDF that runs as SQL must give what the same lambda gives as JavaScript. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';

type Kind = 'int' | 'long' | 'double' | 'text' | 'truth';

/** Each `<kind>` stands for an expression of that kind. */
const FORMS: Record<Kind, string> = {
  int: `(<int> + <int>); (<int> - <int>); (<int> * <int>); (<int> / <int>); (<int> % <int>); (-<int>);
    (<int> & <int>); math.abs(<int>); math.max(<int>, <int>); <long>.toInt; <double>.toInt;
    <text>.length; <text>.indexOf(<text>); <text>.toInt; <text>.split(" ").length; r.o.getOrElse(<int>);
    (if (<truth>) <int> else <int>); { val n = <int>; n * n }; (<int> match { case 0 | 1 => 5; case n => n })`,
  long: `(<long> + <long>); (<long> - <long>); (<long> * <long>); (<long> / <long>); (<long> % <int>);
    <int>.toLong; <double>.toLong; <long>.abs; (-<long>); (<long> ^ <long>)`,
  double: `(<double> + <double>); (<double> - <int>); (<double> * <double>); (<double> / <double>);
    (-<double>); <long>.toDouble; math.sqrt(<double>); math.min(<double>, <double>); <double>.abs`,
  text: `<text>.toUpperCase; <text>.toLowerCase; <text>.trim; <text>.reverse; <text>.take(<int>);
    <text>.takeRight(<int>); <text>.substring(<int>); <text>.substring(1, <int>); (<text> + <double>);
    (<text> + <text>); <long>.toString; <text>.replace("a", <text>); <text>.split("\\\\s+")(0);
    <text>.split(",").last; (if (<truth>) <text> else null); s"\${<truth>}/\${<int>}"`,
  truth: `(<int> < <int>); (<long> >= <int>); (<double> > <double>); (<double> == <double>);
    (<text> == <text>); (<text> != null); (<truth> && <truth>); (<truth> || <truth>); (!<truth>);
    <text>.contains(<text>); <text>.startsWith(<text>); <text>.endsWith("b"); <text>.isEmpty;
    r.o.isDefined; known.contains(<text>); <double>.isNaN`,
};

const LEAVES: Record<Kind, string[]> = {
  int: ['r.i', 'r.i', '2', '(-1)', '7'],
  long: ['r.l', 'r.l', '3L', '4000000000L'],
  double: ['r.d', 'r.d', '0.5', '(-3.0)'],
  text: ['r.s', 'r.s', 'r.s', '"a"', '""'],
  truth: ['(r.i > 0)', '(r.s != null)'],
};

function expressions(kind: Kind, depth: number, form?: string): fc.Arbitrary<string> {
  if (depth === 0) return fc.constantFrom(...LEAVES[kind]);
  const forms = form ? [form] : formsOf(kind);
  return fc.constantFrom(...forms).chain((chosen) => {
    const holes = Array.from(chosen.matchAll(/<(\w+)>/g), ([, inner]) =>
      fc.oneof(expressions(inner as Kind, 0), expressions(inner as Kind, depth - 1)),
    );
    return fc.tuple(...holes).map((parts) => {
      const pending = [...parts];
      return chosen.replace(/<\w+>/g, () => pending.shift()!);
    });
  });
}

function formsOf(kind: Kind): string[] {
  return FORMS[kind].split(/;\s+(?![^{]*})/);
}

const SETUP = String.raw`
case class R(i: Int, l: Long, d: Double, s: String, o: Option[Int])
val known = Set("a", "12")
val ints = Seq(0, 1, -1, 3, 46341, Int.MaxValue, Int.MinValue)
val longs = Seq(0L, -1L, 5L, 1L << 32, Long.MaxValue, Long.MinValue, -7L, (1L << 53) + 1)
val doubles = Seq(0.0, -0.0, 1.5, -2.5, 1e10, 1e308, 1e-7, Double.NaN, Double.PositiveInfinity)
val texts = Seq("", "a", " a  b ", "12", "+3", null, "Straße", "a,b,,", ",", "😀b", "\t\u0001x")
val rows = (0 until 80).map(n => R(ints(n % 7), longs(n % 8), doubles(n % 9), texts(n % 11), if (n % 3 == 0) None else Some(n)))
import org.apache.spark.sql._, scala.util.Try
def large(part: Seq[R]) = part.toDS.union(spark.range(300000).where("id < 0").selectExpr("0 i", "id l", "0d d", "'' s", "0 o").as[R])
def shown(values: Seq[Any]) = values.map(value => String.valueOf(value).map(c => if (Character.isSurrogate(c)) '?' else c))
def check[T: Encoder](name: Int, f: R => T, asUdf: expressions.UserDefinedFunction): Unit = {
  val (fine, failing) = rows.partition(r => Try(f(r)).isSuccess)
  val expected = shown(fine.map(f))
  val actual = if (name % 2 == 0) large(fine).map(f).collect.toSeq else fine.toDS.select(asUdf(struct("*"))).collect.toSeq.map(_.get(0))
  val differences = fine.zip(expected.zip(shown(actual))).filter(pair => pair._2._1 != pair._2._2)
  val missed = failing.take(name + 1).takeRight(1).filter(r => Try(large(Seq(r)).map(f).count).isSuccess)
  println(s"checked $name ${'$'}{actual.length == fine.length} ${'$'}{(differences ++ missed).take(1).mkString}")
}
`;

test('translated lambdas agree with JavaScript on edge values', () => {
  const seed = Number(process.env.SPARKLET_TEST_SEED ?? 1);
  const bodies = (Object.keys(FORMS) as Kind[]).flatMap((kind) =>
    formsOf(kind).map(
      (form, index) =>
        fc.sample(
          expressions(kind, 2, form).filter((body) => body.includes('r.')),
          { seed: seed * 100 + index },
        )[0],
    ),
  );
  const entries = bodies.map(
    (body, index) => `{ val f = (r: R) => ${body}; check(${index}, f, udf(f)) }`,
  );
  const lines = runScala(`${SETUP}${entries.join('\n')}\n`, {
    env: { SPARKLET_DEBUG: 'sql' },
  }).output.split('\n');
  const results = lines.filter((line) => /^checked|no SQL form|^\S*(error|Exception):/.test(line));
  expect(results.map((line, index) => `${bodies[index]} ${line.trim()}`)).toEqual(
    bodies.map((body, index) => `${body} checked ${index} true`),
  );
});

test('a pure lambda runs as SQL, and an impure one reads only its own fields', () => {
  const { output } = runScala(
    `case class P(id: Long, name: String)
     val people = spark.range(300000).selectExpr("id", "concat('secret', id) name").as[P]
     people.filter(_.id % 3 == 0).count
     people.filter(p => BigInt(p.id) > 10).count`,
    { env: { SPARKLET_DEBUG: 'sql' } },
  );
  const [pure, impure] = output.split('val res0: Long = 100000');
  expect(pure).not.toContain('user_function');
  expect(impure).toContain('user_function');
  expect(impure).not.toContain('secret');
  expect(impure).toContain('val res1: Long = 299989');
});
