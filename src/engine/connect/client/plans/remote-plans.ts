/** A remote Dataset's plan is one scan: the server's schema, and the message that it came from. */
import { unsupported } from '../../../errors/spark-errors.js';
import type { Attribute } from '../../../sql/plan/expression.js';
import { attributesOf, type Plan } from '../../../sql/plan/plan.js';
import type { RowSource } from '../../../sql/plan/row-source.js';
import { STRING, type StructType } from '../../../sql/types/data-type.js';
import { invalidPlan } from '../../protocol/invalid-plan.js';
import type { Message, Relation } from '../../protocol/messages.js';
import { typeFromMessage } from '../../values/data-types.js';
import type { Connection } from '../connection.js';

let lastPlanId = 0n;

/** A column tells which DataFrame it was taken from by that DataFrame's plan id. */
export function withPlanId(relation: Relation): Relation {
  return { ...relation, common: { planId: ++lastPlanId } };
}

export function otherSession(): Error {
  return unsupported(
    'mixing the DataFrames of a remote session with those of another',
    'Move the rows yourself, with collect() and createDataFrame, or through files.',
  );
}

export class RemoteSource implements RowSource {
  readonly description = 'Spark Connect';
  readonly schema: StructType;
  /** The types that Sparklet lacks, such as VARIANT. The schema has STRING in their place. */
  readonly foreignTypes: string[] = [];

  constructor(
    readonly connection: Connection,
    readonly relation: Relation,
    schema: Message<'DataType'> | undefined,
  ) {
    const type = typeFromMessage(schema, (name) => {
      this.foreignTypes.push(name);
      return STRING;
    });
    if (type.kind !== 'struct') throw invalidPlan("The server's schema is not a struct.");
    this.schema = type;
  }

  /** The local engine never reads a cluster's rows. */
  scan(): never {
    throw otherSession();
  }
}

/** `inherited` are the columns of an input that the operator passes through, which keep their ids. */
export function remotePlan(source: RemoteSource, inherited?: readonly Attribute[]): Plan {
  const output = attributesOf(source.schema).map((column, index) => ({
    ...column,
    id: inherited?.[index]?.id ?? column.id,
  }));
  return { kind: 'scan', source, output };
}

export function remoteSourceOf(plan: Plan): RemoteSource | undefined {
  return plan.kind === 'scan' && plan.source instanceof RemoteSource ? plan.source : undefined;
}
