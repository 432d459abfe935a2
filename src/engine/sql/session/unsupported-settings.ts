/** Switches of Spark's that change results and that Sparklet has in their default position only. */

const ALWAYS_OFF = `
  charAsVarchar preserveCharVarcharTypeInfo stableDerivedColumnAlias.enabled
  legacy.allowNegativeScaleOfDecimal
  legacy.allowZeroIndexInFormatString legacy.castComplexTypesToString.enabled
  legacy.charVarcharAsString legacy.disableMapKeyNormalization legacy.fromDayTimeString.enabled
  legacy.groupingIdWithAppendedUserGroupBy legacy.integerGroupingId
  legacy.scalarSubqueryCountBugBehavior
  optimizer.decorrelateLimitOffsetLegacyIncorrectOrderHandling.enabled`;
const ALWAYS_ON = 'readSideCharPadding';

function fixedAt(value: boolean, names: string): [string, boolean][] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [`spark.sql.${name}`, value]);
}

const FIXED_VALUES = new Map([...fixedAt(false, ALWAYS_OFF), ...fixedAt(true, ALWAYS_ON)]);

export function isUnsupportedSetting(key: string, value: string): boolean {
  const fixed = FIXED_VALUES.get(key);
  return fixed !== undefined && value.trim().toLowerCase() !== String(fixed);
}
