import { choice } from './fields.js';

const input = [1, 'Relation'] as const;
const SIDES = { left: [1, 'Relation'], right: [2, 'Relation'] } as const;
const JOIN = {
  ...SIDES,
  joinCondition: [3, 'Expression'],
  joinType: [
    4,
    choice(
      'unspecified',
      'inner',
      'fullOuter',
      'leftOuter',
      'rightOuter',
      'leftAnti',
      'leftSemi',
      'cross',
    ),
  ],
} as const;
const TWO_COLUMNS = { input, col1: [2, 'string'], col2: [3, 'string'] } as const;

/** An operator without fields is declared so that the server can refuse it by name. */
export const RELATION_MESSAGES = {
  Relation: {
    common: [1, { planId: [2, 'int64'] }],
    read: [2, 'Read'],
    project: [3, { input, expressions: [3, 'Expression[]'] }],
    filter: [4, { input, condition: [2, 'Expression'] }],
    join: [
      5,
      {
        ...JOIN,
        usingColumns: [5, 'string[]'],
        joinDataType: [6, { isLeftStruct: [1, 'bool'], isRightStruct: [2, 'bool'] }],
      },
    ],
    setOp: [6, 'SetOperation'],
    sort: [7, { input, order: [2, 'SortOrder[]'], isGlobal: [3, 'bool'] }],
    limit: [8, { input, limit: [2, 'int32'] }],
    aggregate: [9, 'Aggregate'],
    sql: [10, 'Sql'],
    localRelation: [11, { data: [1, 'bytes'], schema: [2, 'string'] }],
    sample: [12, 'Sample'],
    offset: [13, { input, offset: [2, 'int32'] }],
    deduplicate: [
      14,
      {
        input,
        columnNames: [2, 'string[]'],
        allColumnsAsKeys: [3, 'bool'],
        withinWatermark: [4, 'bool'],
      },
    ],
    range: [
      15,
      { start: [1, 'int64'], end: [2, 'int64'], step: [3, 'int64'], numPartitions: [4, 'int32'] },
    ],
    subqueryAlias: [16, { input, alias: [2, 'string'] }],
    repartition: [17, { input, numPartitions: [2, 'int32'], shuffle: [3, 'bool'] }],
    toDf: [18, { input, columnNames: [2, 'string[]'] }],
    withColumnsRenamed: [
      19,
      {
        input,
        renameColumnsMap: [2, 'Pair[]'],
        renames: [3, [{ colName: [1, 'string'], newColName: [2, 'string'] }]],
      },
    ],
    showString: [
      20,
      { input, numRows: [2, 'int32'], truncate: [3, 'int32'], vertical: [4, 'bool'] },
    ],
    drop: [21, { input, columns: [2, 'Expression[]'], columnNames: [3, 'string[]'] }],
    tail: [22, { input, limit: [2, 'int32'] }],
    withColumns: [23, { input, aliases: [2, 'Alias[]'] }],
    hint: [24, { input, name: [2, 'string'], parameters: [3, 'Expression[]'] }],
    unpivot: [25, 'Unpivot'],
    toSchema: [26, { input, schema: [2, 'DataType'] }],
    repartitionByExpression: [
      27,
      { input, partitionExprs: [2, 'Expression[]'], numPartitions: [3, 'int32'] },
    ],
    mapPartitions: [28, {}],
    collectMetrics: [29, { input, name: [2, 'string'], metrics: [3, 'Expression[]'] }],
    parse: [
      30,
      {
        input,
        format: [2, choice('unspecified', 'csv', 'json', 'xml')],
        schema: [3, 'DataType'],
        options: [4, 'Pair[]'],
      },
    ],
    groupMap: [31, {}],
    coGroupMap: [32, {}],
    withWatermark: [33, { input }],
    applyInPandasWithState: [34, {}],
    htmlString: [35, { input, numRows: [2, 'int32'], truncate: [3, 'int32'] }],
    cachedLocalRelation: [36, { hash: [3, 'string'] }],
    cachedRemoteRelation: [37, 'StoredRelation'],
    commonInlineUserDefinedTableFunction: [38, {}],
    asOfJoin: [39, {}],
    commonInlineUserDefinedDataSource: [40, {}],
    withRelations: [41, { root: [1, 'Relation'], references: [2, 'Relation[]'] }],
    transpose: [42, { input, indexColumns: [2, 'Expression[]'] }],
    unresolvedTableValuedFunction: [
      43,
      { functionName: [1, 'string'], arguments: [2, 'Expression[]'] },
    ],
    lateralJoin: [44, JOIN],
    chunkedCachedLocalRelation: [45, { dataHashes: [1, 'string[]'], schemaHash: [2, 'string'] }],
    relationChanges: [46, {}],
    nearestByJoin: [47, {}],
    zip: [48, {}],
    fillNa: [90, { input, cols: [2, 'string[]'], values: [3, 'Literal[]'] }],
    dropNa: [91, { input, cols: [2, 'string[]'], minNonNulls: [3, 'int32'] }],
    replace: [
      92,
      {
        input,
        cols: [2, 'string[]'],
        replacements: [3, [{ oldValue: [1, 'Literal'], newValue: [2, 'Literal'] }]],
      },
    ],
    summary: [100, { input, statistics: [2, 'string[]'] }],
    crosstab: [101, TWO_COLUMNS],
    describe: [102, { input, cols: [2, 'string[]'] }],
    cov: [103, TWO_COLUMNS],
    corr: [104, { ...TWO_COLUMNS, method: [4, 'string'] }],
    approxQuantile: [
      105,
      {
        input,
        cols: [2, 'string[]'],
        probabilities: [3, 'double[]'],
        relativeError: [4, 'double'],
      },
    ],
    freqItems: [106, { input, cols: [2, 'string[]'], support: [3, 'double'] }],
    sampleBy: [
      107,
      {
        input,
        col: [2, 'Expression'],
        fractions: [3, [{ stratum: [1, 'Literal'], fraction: [2, 'double'] }]],
        seed: [5, 'int64'],
      },
    ],
    catalog: [200, 'Catalog'],
    mlRelation: [300, {}],
  },

  Read: {
    namedTable: [1, { unparsedIdentifier: [1, 'string'], options: [2, 'Pair[]'] }],
    dataSource: [
      2,
      {
        format: [1, 'string'],
        schema: [2, 'string'],
        options: [3, 'Pair[]'],
        paths: [4, 'string[]'],
        predicates: [5, 'string[]'],
      },
    ],
    isStreaming: [3, 'bool'],
  },

  Sql: {
    query: [1, 'string'],
    args: [2, [{ key: [1, 'string'], value: [2, 'Literal'] }]],
    posArgs: [3, 'Literal[]'],
    namedArguments: [4, [{ key: [1, 'string'], value: [2, 'Expression'] }]],
    posArguments: [5, 'Expression[]'],
  },

  SetOperation: {
    leftInput: [1, 'Relation'],
    rightInput: [2, 'Relation'],
    setOpType: [3, choice('unspecified', 'intersect', 'union', 'except')],
    isAll: [4, 'bool'],
    byName: [5, 'bool'],
    allowMissingColumns: [6, 'bool'],
  },

  Aggregate: {
    input,
    groupType: [2, choice('unspecified', 'groupby', 'rollup', 'cube', 'pivot', 'groupingSets')],
    groupingExpressions: [3, 'Expression[]'],
    aggregateExpressions: [4, 'Expression[]'],
    pivot: [5, { col: [1, 'Expression'], values: [2, 'Literal[]'] }],
    groupingSets: [6, [{ groupingSet: [1, 'Expression[]'] }]],
  },

  Sample: {
    input,
    lowerBound: [2, 'double'],
    upperBound: [3, 'double'],
    withReplacement: [4, 'bool'],
    seed: [5, 'int64'],
    deterministicOrder: [6, 'bool'],
  },

  Unpivot: {
    input,
    ids: [2, 'Expression[]'],
    values: [3, { values: [1, 'Expression[]'] }],
    variableColumnName: [4, 'string'],
    valueColumnName: [5, 'string'],
  },

  StoredRelation: { relationId: [1, 'string'] },
} as const;
