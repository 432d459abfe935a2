import { isSparkThrowable } from '../errors/spark-errors.js';
import { analyze, type Parameters } from '../sql/analyzer/analyze.js';
import { schemaOf, type Plan } from '../sql/plan/plan.js';
import type { UnresolvedRelation } from '../sql/plan/unresolved-relation.js';
import type { StructType } from '../sql/types/data-type.js';
import { registerClass } from '../values/class-registry.js';
import { Encoder, readerOf, type Binding } from './encoders/encoder.js';
import { hasOuterColumns } from './outer-columns.js';
import type { SparkSession } from './spark-session.js';
import { briefFields } from './types/type-text.js';

/** An analyzed plan with the Scala type of its rows. The methods that users call are in `dataset/`. */
export class Dataset {
  constructor(
    readonly session: SparkSession,
    /** Left out for a subquery that reads the columns of a query that is still to come. */
    private readonly analyzed: Plan | undefined,
    /** Left out for a DataFrame. */
    readonly typedEncoder?: Encoder,
    /** What the plan was analyzed from. */
    readonly parsed: UnresolvedRelation = { kind: 'analyzed', plan: analyzed! },
  ) {
    if (typedEncoder && analyzed) readerOf(this.binding);
  }

  static of(
    session: SparkSession,
    relation: UnresolvedRelation,
    encoder?: Encoder,
    parameters?: Parameters,
  ): Dataset {
    let plan: Plan | undefined;
    try {
      plan = analyze(relation, session.state, parameters);
    } catch (error) {
      if (!isSparkThrowable(error) || !hasOuterColumns(relation)) throw error;
    }
    return new Dataset(session, plan, encoder, relation);
  }

  get isResolved(): boolean {
    return this.analyzed !== undefined;
  }

  get plan(): Plan {
    return this.analyzed ?? analyze(this.parsed, this.session.state);
  }

  /** This Dataset as the input of another operator. */
  get relation(): UnresolvedRelation {
    return this.analyzed ? { kind: 'analyzed', plan: this.analyzed } : this.parsed;
  }

  get schema(): StructType {
    return schemaOf(this.plan);
  }

  get encoder(): Encoder {
    const javaTime = this.session.state.conf.getBoolean('spark.sql.datetime.java8API.enabled');
    return this.typedEncoder ?? Encoder.ofRows(this.schema, javaTime);
  }

  get binding(): Binding {
    return { encoder: this.encoder, schema: this.schema, settings: this.session.settings };
  }

  /** A Dataset of the same Scala type. */
  typed(relation: UnresolvedRelation): Dataset {
    return Dataset.of(this.session, relation, this.typedEncoder);
  }

  untyped(relation: UnresolvedRelation): Dataset {
    return Dataset.of(this.session, relation);
  }

  as(encoder: Encoder | undefined): Dataset {
    const isRows = encoder?.codec.kind === 'row';
    return new Dataset(this.session, this.analyzed, isRows ? undefined : encoder, this.parsed);
  }

  toString(): string {
    return `[${this.analyzed ? briefFields(this.schema.fields) : 'not resolved yet'}]`;
  }
}

// As in Spark, a task may hold a Dataset but cannot use it.
registerClass('org.apache.spark.sql.Dataset', Dataset, {
  transient: { session: null, analyzed: null, parsed: null },
});
