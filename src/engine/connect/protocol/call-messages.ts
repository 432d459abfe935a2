/** The requests and responses of the service. */
import { choice } from './fields.js';

const CALLER = { sessionId: [1, 'string'], userContext: [2, { userId: [1, 'string'] }] } as const;
const sessionId = [1, 'string'] as const;
const OF_PLAN = { plan: [1, 'Plan'] } as const;
const KEYS = { keys: [1, 'string[]'] } as const;

const EXECUTE_HEADER = {
  ...CALLER,
  clientType: [4, 'string'],
  requestOptions: [5, [{ reattachOptions: [1, { reattachable: [1, 'bool'] }] }]],
  operationId: [6, 'string'],
  tags: [7, 'string[]'],
  clientObservedServerSideSessionId: [8, 'string'],
} as const;

const ANALYZE_HEADER = {
  ...CALLER,
  clientType: [3, 'string'],
  clientObservedServerSideSessionId: [17, 'string'],
} as const;

export const CALL_MESSAGES = {
  Plan: { root: [1, 'Relation'], command: [2, 'Command'], compressedOperation: [3, {}] },

  /** A header is its request without the plan, for the thread that only routes it. */
  ExecutePlanHeader: EXECUTE_HEADER,
  ExecutePlanRequest: { ...EXECUTE_HEADER, plan: [3, 'Plan'] },
  ExecutePlanResponse: {
    sessionId,
    arrowBatch: [2, { rowCount: [1, 'int64'], data: [2, 'bytes'], startOffset: [3, 'int64'] }],
    sqlCommandResult: [5, { relation: [1, 'Relation'] }],
    observedMetrics: [
      6,
      [
        {
          name: [1, 'string'],
          values: [2, 'Literal[]'],
          keys: [3, 'string[]'],
          planId: [4, 'int64'],
        },
      ],
    ],
    schema: [7, 'DataType'],
    operationId: [12, 'string'],
    responseId: [13, 'string'],
    resultComplete: [14, {}],
    serverSideSessionId: [15, 'string'],
    executionProgress: [
      18,
      { stages: [1, [{ numTasks: [2, 'int64'], numCompletedTasks: [3, 'int64'] }]] },
    ],
    checkpointCommandResult: [19, { relation: [1, 'StoredRelation'] }],
  },

  AnalyzePlanHeader: ANALYZE_HEADER,
  AnalyzePlanRequest: {
    ...ANALYZE_HEADER,
    schema: [4, OF_PLAN],
    explain: [
      5,
      {
        ...OF_PLAN,
        explainMode: [
          2,
          choice('unspecified', 'simple', 'extended', 'codegen', 'cost', 'formatted'),
        ],
      },
    ],
    treeString: [6, { ...OF_PLAN, level: [2, 'int32'] }],
    isLocal: [7, OF_PLAN],
    isStreaming: [8, OF_PLAN],
    inputFiles: [9, OF_PLAN],
    sparkVersion: [10, {}],
    ddlParse: [11, { ddlString: [1, 'string'] }],
    sameSemantics: [12, { targetPlan: [1, 'Plan'], otherPlan: [2, 'Plan'] }],
    semanticHash: [13, OF_PLAN],
    persist: [14, { relation: [1, 'Relation'], storageLevel: [2, 'StorageLevel'] }],
    unpersist: [15, { relation: [1, 'Relation'], blocking: [2, 'bool'] }],
    getStorageLevel: [16, { relation: [1, 'Relation'] }],
    jsonToDdl: [18, { jsonString: [1, 'string'] }],
  },
  AnalyzePlanResponse: {
    sessionId,
    schema: [2, { schema: [1, 'DataType'] }],
    explain: [3, { explainString: [1, 'string'] }],
    treeString: [4, { treeString: [1, 'string'] }],
    isLocal: [5, { isLocal: [1, 'bool'] }],
    isStreaming: [6, { isStreaming: [1, 'bool'] }],
    inputFiles: [7, { files: [1, 'string[]'] }],
    sparkVersion: [8, { version: [1, 'string'] }],
    ddlParse: [9, { parsed: [1, 'DataType'] }],
    sameSemantics: [10, { result: [1, 'bool'] }],
    semanticHash: [11, { result: [1, 'int32'] }],
    persist: [12, {}],
    unpersist: [13, {}],
    getStorageLevel: [14, { storageLevel: [1, 'StorageLevel'] }],
    serverSideSessionId: [15, 'string'],
    jsonToDdl: [16, { ddlString: [1, 'string'] }],
  },

  ConfigRequest: {
    ...CALLER,
    operation: [3, 'ConfigOperation'],
    clientType: [4, 'string'],
    clientObservedServerSideSessionId: [8, 'string'],
  },
  ConfigOperation: {
    set: [1, { pairs: [1, 'Pair[]'], silent: [2, 'bool'] }],
    get: [2, KEYS],
    getWithDefault: [3, { pairs: [1, 'Pair[]'] }],
    getOption: [4, KEYS],
    getAll: [5, { prefix: [1, 'string'] }],
    unset: [6, KEYS],
    isModifiable: [7, KEYS],
  },
  ConfigResponse: {
    sessionId,
    pairs: [2, 'Pair[]'],
    warnings: [3, 'string[]'],
    serverSideSessionId: [4, 'string'],
  },

  ArtifactChunk: { data: [1, 'bytes'], crc: [2, 'int64'] },
  AddArtifactsRequest: {
    ...CALLER,
    batch: [3, { artifacts: [1, [{ name: [1, 'string'], data: [2, 'ArtifactChunk'] }]] }],
    beginChunk: [
      4,
      {
        name: [1, 'string'],
        totalBytes: [2, 'int64'],
        numChunks: [3, 'int64'],
        initialChunk: [4, 'ArtifactChunk'],
      },
    ],
    chunk: [5, 'ArtifactChunk'],
    clientType: [6, 'string'],
    clientObservedServerSideSessionId: [7, 'string'],
  },
  AddArtifactsResponse: {
    artifacts: [1, [{ name: [1, 'string'], isCrcSuccessful: [2, 'bool'] }]],
    sessionId: [2, 'string'],
    serverSideSessionId: [3, 'string'],
  },

  ArtifactStatusRequest: {
    ...CALLER,
    clientType: [3, 'string'],
    names: [4, 'string[]'],
    clientObservedServerSideSessionId: [5, 'string'],
  },
  ArtifactStatusResponse: {
    statuses: [1, [{ key: [1, 'string'], value: [2, { exists: [1, 'bool'] }] }]],
    sessionId: [2, 'string'],
    serverSideSessionId: [3, 'string'],
  },

  InterruptRequest: {
    ...CALLER,
    clientType: [3, 'string'],
    interruptType: [4, choice('unspecified', 'all', 'tag', 'operationId')],
    operationTag: [5, 'string'],
    operationId: [6, 'string'],
    clientObservedServerSideSessionId: [7, 'string'],
  },
  InterruptResponse: {
    sessionId,
    interruptedIds: [2, 'string[]'],
    serverSideSessionId: [3, 'string'],
  },

  ReattachExecuteRequest: {
    ...CALLER,
    operationId: [3, 'string'],
    clientType: [4, 'string'],
    lastResponseId: [5, 'string'],
    clientObservedServerSideSessionId: [6, 'string'],
  },

  ReleaseExecuteRequest: {
    ...CALLER,
    operationId: [3, 'string'],
    clientType: [4, 'string'],
    releaseAll: [5, {}],
    releaseUntil: [6, { responseId: [1, 'string'] }],
    clientObservedServerSideSessionId: [7, 'string'],
  },
  ReleaseExecuteResponse: {
    sessionId,
    operationId: [2, 'string'],
    serverSideSessionId: [3, 'string'],
  },

  ReleaseSessionRequest: { ...CALLER, clientType: [3, 'string'], allowReconnect: [4, 'bool'] },
  ReleaseSessionResponse: { sessionId, serverSideSessionId: [2, 'string'] },

  FetchErrorDetailsRequest: { ...CALLER, errorId: [3, 'string'], clientType: [4, 'string'] },
  FetchErrorDetailsResponse: {
    rootErrorIdx: [1, 'int32'],
    errors: [2, 'ErrorDetails[]'],
    serverSideSessionId: [3, 'string'],
    sessionId: [4, 'string'],
  },
  ErrorDetails: {
    errorTypeHierarchy: [1, 'string[]'],
    message: [2, 'string'],
    causeIdx: [4, 'int32'],
    sparkThrowable: [5, { errorClass: [1, 'string'], messageParameters: [2, 'Pair[]'] }],
  },

  GetStatusRequest: {
    ...CALLER,
    clientType: [3, 'string'],
    clientObservedServerSideSessionId: [4, 'string'],
    operationStatus: [5, { operationIds: [1, 'string[]'] }],
  },
  GetStatusResponse: {
    sessionId,
    serverSideSessionId: [2, 'string'],
    operationStatuses: [3, 'OperationStatus[]'],
  },
  OperationStatus: {
    operationId: [1, 'string'],
    state: [
      2,
      choice(
        'unspecified',
        'unknown',
        'running',
        'terminating',
        'succeeded',
        'failed',
        'cancelled',
      ),
    ],
  },

  /** These two are Google's: they travel in the trailer of a call that failed. */
  Status: {
    code: [1, 'int32'],
    message: [2, 'string'],
    details: [3, [{ typeUrl: [1, 'string'], value: [2, 'bytes'] }]],
  },
  ErrorInfo: { reason: [1, 'string'], domain: [2, 'string'], metadata: [3, 'Pair[]'] },
} as const;
