import type { FunctionDefinition } from '../definition.js';
import { numberFormatFunctions } from './conversion/number-formats.js';
import { radixFunctions } from './conversion/radix.js';
import { typeConstructorFunctions } from './conversion/type-constructors.js';
import { currentTimeFunctions } from './datetime/current.js';
import { dateArithmeticFunctions } from './datetime/date-arithmetic.js';
import { epochFunctions } from './datetime/epoch.js';
import { extractFunctions } from './datetime/extract.js';
import { fieldFunctions } from './datetime/fields.js';
import { intervalFunctions } from './datetime/intervals.js';
import { makeDatetimeFunctions } from './datetime/make-datetimes.js';
import { datetimeTextFunctions } from './datetime/text.js';
import { timestampArithmeticFunctions } from './datetime/timestamp-arithmetic.js';
import { truncationFunctions } from './datetime/truncation.js';
import { zoneFunctions } from './datetime/zones.js';
import { elementaryFunctions } from './math/elementary.js';
import { randomFunctions } from './math/random.js';
import { roundingFunctions } from './math/rounding.js';
import { widthBucket } from './math/width-bucket.js';
import { arithmeticOperators } from './operators/arithmetic.js';
import { bitwiseFunctions } from './operators/bitwise.js';
import { comparisonOperators } from './operators/comparison.js';
import { conditionalFunctions } from './operators/conditional.js';
import { divisionOperators } from './operators/division.js';
import { logicalOperators } from './operators/logic.js';
import { signFunctions } from './operators/signs.js';

/** Operators, predicates, conditionals, mathematics, conversions, dates and intervals. */
export const coreFunctions: readonly FunctionDefinition[] = [
  ...arithmeticOperators,
  ...divisionOperators,
  ...signFunctions,
  ...bitwiseFunctions,
  ...comparisonOperators,
  ...logicalOperators,
  ...conditionalFunctions,
  ...elementaryFunctions,
  ...roundingFunctions,
  ...randomFunctions,
  widthBucket,
  ...typeConstructorFunctions,
  ...radixFunctions,
  ...numberFormatFunctions,
  ...currentTimeFunctions,
  ...fieldFunctions,
  ...extractFunctions,
  ...dateArithmeticFunctions,
  ...timestampArithmeticFunctions,
  ...truncationFunctions,
  ...makeDatetimeFunctions,
  ...intervalFunctions,
  ...epochFunctions,
  ...zoneFunctions,
  ...datetimeTextFunctions,
];
