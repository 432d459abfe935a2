import { choice } from './fields.js';

export const EXPRESSION_MESSAGES = {
  Expression: {
    literal: [1, 'Literal'],
    unresolvedAttribute: [
      2,
      { unparsedIdentifier: [1, 'string'], planId: [2, 'int64'], isMetadataColumn: [3, 'bool'] },
    ],
    unresolvedFunction: [
      3,
      {
        functionName: [1, 'string'],
        arguments: [2, 'Expression[]'],
        isDistinct: [3, 'bool'],
        isUserDefinedFunction: [4, 'bool'],
      },
    ],
    expressionString: [4, { expression: [1, 'string'] }],
    unresolvedStar: [5, { unparsedTarget: [1, 'string'], planId: [2, 'int64'] }],
    alias: [6, 'Alias'],
    cast: [
      7,
      {
        expr: [1, 'Expression'],
        type: [2, 'DataType'],
        typeStr: [3, 'string'],
        evalMode: [4, choice('unspecified', 'legacy', 'ansi', 'try')],
      },
    ],
    unresolvedRegex: [8, { colName: [1, 'string'], planId: [2, 'int64'] }],
    sortOrder: [9, 'SortOrder'],
    lambdaFunction: [10, { function: [1, 'Expression'], arguments: [2, 'LambdaVariable[]'] }],
    window: [
      11,
      {
        windowFunction: [1, 'Expression'],
        partitionSpec: [2, 'Expression[]'],
        orderSpec: [3, 'SortOrder[]'],
        frameSpec: [4, 'WindowFrame'],
      },
    ],
    unresolvedExtractValue: [12, { child: [1, 'Expression'], extraction: [2, 'Expression'] }],
    updateFields: [
      13,
      {
        structExpression: [1, 'Expression'],
        fieldName: [2, 'string'],
        valueExpression: [3, 'Expression'],
      },
    ],
    unresolvedNamedLambdaVariable: [14, 'LambdaVariable'],
    commonInlineUserDefinedFunction: [15, 'UserFunction'],
    callFunction: [16, { functionName: [1, 'string'], arguments: [2, 'Expression[]'] }],
    namedArgumentExpression: [17, { key: [1, 'string'], value: [2, 'Expression'] }],
    typedAggregateExpression: [20, {}],
    subqueryExpression: [
      21,
      {
        planId: [1, 'int64'],
        subqueryType: [2, choice('unknown', 'scalar', 'exists', 'tableArg', 'in')],
        inSubqueryValues: [4, 'Expression[]'],
      },
    ],
    directShufflePartitionId: [22, {}],
  },

  Alias: { expr: [1, 'Expression'], name: [2, 'string[]'], metadata: [3, 'string'] },

  SortOrder: {
    child: [1, 'Expression'],
    direction: [2, choice('unspecified', 'ascending', 'descending')],
    nullOrdering: [3, choice('unspecified', 'first', 'last')],
  },

  LambdaVariable: { nameParts: [1, 'string[]'] },

  WindowFrame: {
    frameType: [1, choice('undefined', 'row', 'range')],
    lower: [2, 'FrameBoundary'],
    upper: [3, 'FrameBoundary'],
  },

  FrameBoundary: { currentRow: [1, 'bool'], unbounded: [2, 'bool'], value: [3, 'Expression'] },

  UserFunction: { functionName: [1, 'string'], pythonUdf: [4, {}] },
} as const;
