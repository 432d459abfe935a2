import { vectorFunctions } from './collections/vectors.js';
import type { FunctionDefinition } from '../definition.js';
import { bitmapFunctions } from './aggregates/bitmaps.js';
import { collectorFunctions } from './aggregates/collectors.js';
import { countFunctions } from './aggregates/counts.js';
import { approxCountDistinct } from './aggregates/distinct-estimate.js';
import { histogramNumeric } from './aggregates/histogram.js';
import { mode } from './aggregates/mode.js';
import { percentileFunctions } from './aggregates/percentiles.js';
import { pickFunctions } from './aggregates/picks.js';
import { statisticsFunctions } from './aggregates/statistics.js';
import { sumFunctions } from './aggregates/sums.js';
import { accessFunctions } from './collections/access.js';
import { arrayEditFunctions } from './collections/array-edits.js';
import { arrayLambdaFunctions } from './collections/array-lambdas.js';
import { arrayOrderFunctions } from './collections/array-order.js';
import { arraySetFunctions } from './collections/array-sets.js';
import { constructorFunctions } from './collections/constructors.js';
import { mapLambdaFunctions } from './collections/map-lambdas.js';
import { mapFunctions } from './collections/maps.js';
import { sequence } from './collections/sequence.js';
import { aesFunctions } from './digests/aes.js';
import { hashFunctions } from './digests/hashes.js';
import { assertionFunctions } from './environment/assertions.js';
import { randomTextFunctions } from './environment/random-texts.js';
import { sessionFactFunctions } from './environment/session-facts.js';
import { generatorFunctions } from './generators/generators.js';
import { baseEncodingFunctions } from './strings/base-encodings.js';
import { charsetFunctions } from './strings/charsets.js';
import { formattingFunctions } from './strings/formatting.js';
import { joiningFunctions } from './strings/joining.js';
import { letterFunctions } from './strings/letters.js';
import { likeFunctions } from './strings/like.js';
import { paddingFunctions } from './strings/padding.js';
import { regexFunctions } from './strings/regex.js';
import { replacingFunctions } from './strings/replacing.js';
import { searchFunctions } from './strings/searching.js';
import { similarityFunctions } from './strings/similarity.js';
import { substringFunctions } from './strings/substrings.js';
import { urlFunctions } from './strings/urls.js';
import { offsetFunctions } from './windows/offsets.js';
import { rankingFunctions } from './windows/ranking.js';

/** Aggregates, windows, generators, strings, collections and hashes. */
export const dataFunctions: readonly FunctionDefinition[] = [
  ...bitmapFunctions,
  ...collectorFunctions,
  ...countFunctions,
  approxCountDistinct,
  histogramNumeric,
  mode,
  ...percentileFunctions,
  ...pickFunctions,
  ...statisticsFunctions,
  ...sumFunctions,
  ...offsetFunctions,
  ...rankingFunctions,
  ...generatorFunctions,
  ...baseEncodingFunctions,
  ...charsetFunctions,
  ...formattingFunctions,
  ...joiningFunctions,
  ...letterFunctions,
  ...likeFunctions,
  ...paddingFunctions,
  ...regexFunctions,
  ...replacingFunctions,
  ...searchFunctions,
  ...similarityFunctions,
  ...substringFunctions,
  ...urlFunctions,
  ...accessFunctions,
  ...arrayEditFunctions,
  ...arrayLambdaFunctions,
  ...arrayOrderFunctions,
  ...arraySetFunctions,
  ...constructorFunctions,
  ...mapLambdaFunctions,
  ...mapFunctions,
  sequence,
  ...vectorFunctions,
  ...aesFunctions,
  ...hashFunctions,
  ...assertionFunctions,
  ...randomTextFunctions,
  ...sessionFactFunctions,
];
