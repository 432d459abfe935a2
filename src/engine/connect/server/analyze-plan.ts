import type { Dataset } from '../../api/dataset.js';
import { datasetMethods } from '../../api/dataset/dataset-methods.js';
import { persist, storageLevel, unpersist } from '../../api/dataset/storage.js';
import { explainDataset } from '../../api/explain/explain.js';
import { schemaText, StructType } from '../../api/types/struct-type.js';
import { unsupported } from '../../errors/spark-errors.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { required } from '../protocol/invalid-plan.js';
import { dispatch, type Handlers, type Message } from '../protocol/messages.js';
import { typeToMessage } from '../values/data-types.js';
import { storageLevelFromMessage } from '../values/storage-levels.js';
import type { ClientSession } from './client-session.js';
import { translatePlan } from './planner/relations.js';
import { schemaFromText, typeFromDdl } from './planner/schemas.js';

type Response = Message<'AnalyzePlanResponse'>;

function datasetOf(plan: Message<'Plan'> | undefined, session: ClientSession): Dataset {
  return translatePlan(plan?.root, session).dataset;
}

const QUESTIONS: Handlers<Message<'AnalyzePlanRequest'>, ClientSession, Response> = {
  sparkVersion: () => ({ sparkVersion: { version: SPARK_VERSION } }),
  schema: ({ plan }, session) => ({
    schema: { schema: typeToMessage(datasetOf(plan, session).schema) },
  }),
  treeString: ({ plan, level }, session) => ({
    treeString: { treeString: schemaText(datasetOf(plan, session).schema, level) },
  }),
  explain: ({ plan, explainMode }, session) => ({
    explain: { explainString: explainDataset(datasetOf(plan, session), explainMode) },
  }),
  isLocal: ({ plan }, session) => ({
    isLocal: { isLocal: datasetMethods.isLocal(datasetOf(plan, session)) },
  }),
  isStreaming({ plan }, session) {
    datasetOf(plan, session);
    return { isStreaming: { isStreaming: false } };
  },
  inputFiles: ({ plan }, session) => ({
    inputFiles: { files: datasetMethods.inputFiles(datasetOf(plan, session)) },
  }),
  semanticHash: ({ plan }, session) => ({
    semanticHash: { result: datasetMethods.semanticHash(datasetOf(plan, session)) },
  }),
  sameSemantics({ targetPlan, otherPlan }, session) {
    const result = datasetMethods.sameSemantics(
      datasetOf(targetPlan, session),
      datasetOf(otherPlan, session),
    );
    return { sameSemantics: { result } };
  },
  ddlParse: ({ ddlString = '' }, { spark }) => ({
    ddlParse: { parsed: typeToMessage(typeFromDdl(ddlString, spark.state.conf)) },
  }),
  jsonToDdl: ({ jsonString = '' }, { spark }) => ({
    jsonToDdl: { ddlString: StructType.of(schemaFromText(jsonString, spark.state.conf)).toDDL() },
  }),
  persist({ relation, storageLevel: level }, session) {
    const node = translatePlan(relation, session);
    persist(node.dataset, level && storageLevelFromMessage(level));
    session.plans.pin(required(relation, 'a relation'), node);
    return { persist: {} };
  },
  unpersist({ relation }, session) {
    unpersist(translatePlan(relation, session).dataset);
    session.plans.unpin(required(relation, 'a relation'));
    return { unpersist: {} };
  },
  getStorageLevel: ({ relation }, session) => ({
    getStorageLevel: { storageLevel: storageLevel(translatePlan(relation, session).dataset) },
  }),
};

export function analyzePlan(
  request: Message<'AnalyzePlanRequest'>,
  session: ClientSession,
): Response {
  return dispatch(request, QUESTIONS, session, () => {
    throw unsupported('this kind of AnalyzePlan request');
  });
}
