import { compileUnit, type Compilation } from '../../scala/emit/compile-unit.js';
import { loadUnit } from '../../scala/runtime/units.js';
import type { Import } from '../../scala/syntax/ast.js';
import { parseScala } from '../../scala/syntax/parse.js';
import type { ValDef } from '../../scala/typer/model/tree.js';
import type { Typer } from '../../scala/typer/typer.js';
import { SourceFiles } from './source-files.js';

const BINDINGS = `
val spark: org.apache.spark.sql.SparkSession = org.apache.spark.sql.SparkSession.active
val sc: org.apache.spark.SparkContext = spark.sparkContext
val sqlContext: org.apache.spark.sql.SQLContext = spark.sqlContext`;

const IMPORTS = `
import org.apache.spark.SparkContext._
import spark.implicits._
import spark.sql
import org.apache.spark.sql.functions._`;

/** What Spark's shell has in scope. A binding gets its value when an entry first refers to it. */
export class Prelude {
  private readonly unbound = new Set<ValDef>();

  constructor(typer: Typer) {
    try {
      const bindings = typer.typeEntry(parseScala(BINDINGS));
      bindings.commit();
      for (const statement of bindings.statements) this.unbound.add(statement as ValDef);
      typer.assumeImports(parseScala(IMPORTS) as Import[]);
    } catch (error) {
      if (process.env.SPARKLET_DEBUG) console.error(error);
    }
  }

  bindFor(compilation: Compilation): void {
    for (const binding of this.unbound) {
      if (!compilation.mentions(binding.symbol)) continue;
      const sources = new SourceFiles();
      sources.add('<prelude>', BINDINGS);
      const definition = compileUnit([binding], [], sources.lineAt);
      this.unbound.delete(binding);
      try {
        this.bindFor(definition);
        loadUnit(definition.unit)();
      } catch (error) {
        this.unbound.add(binding);
        throw error;
      }
    }
  }
}
