import { analyze, type Parameters } from '../sql/analyzer/analyze.js';
import { schemaOf, type Plan } from '../sql/plan/plan.js';
import type { UnresolvedRelation } from '../sql/plan/unresolved-relation.js';
import type { StructType } from '../sql/types/data-type.js';
import { registerClass } from '../values/class-registry.js';
import { Encoder, readerOf, type Binding } from './encoders/encoder.js';
import type { SparkSession } from './spark-session.js';
import { briefFields } from './types/type-text.js';

/** An analyzed plan with the Scala type of its rows. The methods that users call are in `dataset/`. */
export class Dataset {
  constructor(
    readonly session: SparkSession,
    readonly plan: Plan,
    /** Left out for a DataFrame. */
    readonly typedEncoder?: Encoder,
    /** What the plan was analyzed from, for `explain`. */
    readonly parsed: UnresolvedRelation = { kind: 'analyzed', plan },
  ) {
    if (typedEncoder) readerOf(this.binding);
  }

  static of(
    session: SparkSession,
    relation: UnresolvedRelation,
    encoder?: Encoder,
    parameters?: Parameters,
  ): Dataset {
    return new Dataset(session, analyze(relation, session.state, parameters), encoder, relation);
  }

  /** This Dataset as the input of another operator. */
  get relation(): UnresolvedRelation {
    return { kind: 'analyzed', plan: this.plan };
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
    return new Dataset(this.session, this.plan, isRows ? undefined : encoder, this.parsed);
  }

  toString(): string {
    return `[${briefFields(this.schema.fields)}]`;
  }
}

// As in Spark, a task may hold a Dataset but cannot use it.
registerClass('org.apache.spark.sql.Dataset', Dataset, {
  transient: { session: null, plan: null, parsed: null },
});
