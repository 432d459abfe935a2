/** `na`, `stat` and the other relations that the Dataset API builds from simpler ones. */
import { Column } from '../../../api/column.js';
import type { Dataset } from '../../../api/dataset.js';
import { NaFunctions } from '../../../api/dataset/na-functions.js';
import { StatFunctions } from '../../../api/dataset/stat-functions.js';
import { describe, summary } from '../../../api/dataset/summary.js';
import { transpose } from '../../../api/dataset/transpose.js';
import type { UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import {
  arrayType,
  DOUBLE,
  structField,
  structType,
  type DataType,
} from '../../../sql/types/data-type.js';
import type { Datum } from '../../../sql/types/datum.js';
import { isFloating } from '../../../sql/types/type-relations.js';
import { boxDouble, unboxDouble } from '../../../values/boxes.js';
import { Tuple2 } from '../../../values/tuples.js';
import { invalidPlan } from '../../protocol/invalid-plan.js';
import type { Message, Relation } from '../../protocol/messages.js';
import { literalFromMessage } from '../../values/literals.js';
import type { RelationHandlers } from './operators.js';
import type { Step } from './step.js';

export function oneValue(name: string, type: DataType, value: Datum): UnresolvedRelation {
  return { kind: 'local', schema: structType([structField(name, type, false)]), rows: [[value]] };
}

/** The number, string or boolean of a constant, as the Scala API takes it. */
function scalaValue(message: Message<'Literal'> | undefined): unknown {
  const { value, type } = literalFromMessage(message);
  if (value === null || ['string', 'boolean', 'int', 'long'].includes(type.kind)) return value;
  if (isFloating(type)) return boxDouble(value as number);
  throw invalidPlan(
    `Only numbers, strings and booleans can stand in, not a value of the type ${type.kind}.`,
  );
}

function fill({ input, cols, values = [] }: NonNullable<Relation['fillNa']>, step: Step): Dataset {
  const na = new NaFunctions(step.input(input));
  if (values.length === 1) return na.fill(scalaValue(values[0]), cols);
  if (cols?.length !== values.length) {
    throw invalidPlan('fillna takes one value, or one for each column.');
  }
  return na.fillEach(cols.map((name, index) => new Tuple2(name, scalaValue(values[index]))));
}

const stat = (input: Relation | undefined, step: Step): StatFunctions =>
  new StatFunctions(step.input(input));

export const STATISTICS: RelationHandlers = {
  fillNa: fill,
  dropNa: ({ input, cols, minNonNulls }, step) =>
    new NaFunctions(step.input(input)).drop(minNonNulls ?? 'any', cols),
  summary: ({ input, statistics = [] }, step) => summary(step.input(input), [...statistics]),
  describe: ({ input, cols = [] }, step) => describe(step.input(input), [...cols]),
  crosstab: ({ input, col1 = '', col2 = '' }, step) => stat(input, step).crosstab(col1, col2),
  freqItems: ({ input, cols = [], support }, step) => stat(input, step).freqItems(cols, support),
  cov: ({ input, col1 = '', col2 = '' }, step) =>
    oneValue('cov', DOUBLE, stat(input, step).cov(col1, col2)),
  corr: ({ input, col1 = '', col2 = '', method }, step) =>
    oneValue('corr', DOUBLE, stat(input, step).corr(col1, col2, method)),
  transpose: ({ input, indexColumns }, step) =>
    transpose(step.input(input), step.columns(indexColumns)[0]),

  replace({ input, cols, replacements = [] }, step) {
    const pairs = replacements.map(
      ({ oldValue, newValue }) => new Tuple2(scalaValue(oldValue), scalaValue(newValue)),
    );
    return new NaFunctions(step.input(input)).replace(cols ?? '*', pairs);
  },

  approxQuantile({ input, cols = [], probabilities = [], relativeError = 0 }, step) {
    const boxed = stat(input, step).approxQuantile(
      [...cols],
      probabilities.map(boxDouble),
      relativeError,
    );
    const quantiles = boxed.map((column) => (column as unknown[]).map(unboxDouble));
    return oneValue('approx_quantile', arrayType(arrayType(DOUBLE, false)), quantiles);
  },

  sampleBy({ input, col, fractions = [], seed = 0n }, step) {
    const shares = fractions.map(
      ({ stratum, fraction = 0 }) =>
        new Tuple2(new Column(literalFromMessage(stratum)), boxDouble(fraction)),
    );
    return stat(input, step).sampleBy(new Column(step.expression(col)), shares, seed);
  },
};
