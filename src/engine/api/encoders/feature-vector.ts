import { vectorToText, type VectorDatum } from '../../sql/types/vector-type.js';
import { registerClass } from '../../values/class-registry.js';

export const FEATURE_VECTOR = 'org.apache.spark.ml.linalg.Vector';

/** What a Row holds for a vector. It prints and goes back into a DataFrame, and has no arithmetic. */
export class FeatureVector {
  constructor(readonly datum: VectorDatum) {}

  toString(): string {
    return vectorToText(this.datum);
  }
}
registerClass(FEATURE_VECTOR, FeatureVector);
