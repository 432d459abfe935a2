import type { Dataset } from '../../api/dataset.js';
import { counted } from '../../api/dataset/execution.js';
import { unsupported } from '../../errors/spark-errors.js';
import { rowsOf, type ColumnBatch } from '../../host/column-batch.js';
import { executeInBackground } from '../../sql/execution/background.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { encode } from '../protocol/codec.js';
import type { Message, Relation } from '../protocol/messages.js';
import { arrowBatches } from '../values/arrow-batches.js';
import { typeToMessage } from '../values/data-types.js';
import { literalToMessage } from '../values/literals.js';
import { batchOfRows } from '../values/write-arrow.js';
import type { Call } from './call.js';
import type { ClientSession } from './client-session.js';
import { runCommand } from './planner/commands.js';
import { display, rowsToDisplay } from './planner/display.js';
import type { Observation } from './planner/nodes.js';
import { translatePlan } from './planner/relations.js';

function respond(call: Call, response: Message<'ExecutePlanResponse'>): Promise<void> {
  return call.send(encode('ExecutePlanResponse', response));
}

function batchesOf(
  { plan, session }: Dataset,
  call: Call,
): AsyncIterable<ColumnBatch> | ColumnBatch[] {
  if (plan.kind === 'local') return [batchOfRows(plan.rows, plan.output.length)];
  return executeInBackground(plan, session.state, call);
}

async function collect(dataset: Dataset, call: Call): Promise<DatumRow[]> {
  const rows: DatumRow[][] = [];
  for await (const batch of batchesOf(dataset, call)) {
    rows.push(rowsOf(batch, dataset.plan.output.length));
  }
  return rows.flat();
}

async function sendRows(dataset: Dataset, call: Call): Promise<void> {
  const { schema, session } = dataset;
  await respond(call, { schema: typeToMessage(schema) });
  const batches = arrowBatches(schema, session.state.conf.timeZone);
  for await (const batch of batchesOf(dataset, call)) {
    for (const arrowBatch of batches.add(batch)) await respond(call, { arrowBatch });
  }
  for (const arrowBatch of batches.finish()) await respond(call, { arrowBatch });
}

/** Each observation's metrics come from a query of their own. */
async function sendObservations(observations: readonly Observation[], call: Call): Promise<void> {
  for (const { name, planId, metrics } of observations) {
    const [row] = await collect(metrics, call);
    const { fields } = metrics.schema;
    const values = fields.map(({ type }, index) => literalToMessage(row[index], type));
    await respond(call, {
      observedMetrics: [{ name, planId, keys: fields.map((field) => field.name), values }],
    });
  }
}

/** The rows to show are fetched first, in the background, so that `show` holds up no other client. */
async function runQuery(
  root: Relation | undefined,
  session: ClientSession,
  call: Call,
): Promise<void> {
  const shown = root?.showString ?? root?.htmlString;
  const node = call.blocking(() => translatePlan(shown ? shown.input : root, session));
  let { dataset } = node;
  if (shown) {
    const rows = await collect(
      call.blocking(() => counted(dataset, 'limit', rowsToDisplay(shown) + 1)),
      call,
    );
    dataset = call.blocking(() =>
      display(root!, dataset.untyped({ kind: 'local', schema: dataset.schema, rows })),
    );
  }
  await sendRows(dataset, call);
  await sendObservations(node.observations, call);
}

export async function executePlan(
  { plan = {} }: Message<'ExecutePlanRequest'>,
  session: ClientSession,
  call: Call,
): Promise<void> {
  const { root, command, compressedOperation } = plan;
  if (compressedOperation) throw unsupported('compressed plans');
  if (!command) return runQuery(root, session, call);
  const { response, observations = [] } = call.blocking(() => runCommand(command, session));
  if (response) await respond(call, response);
  await sendObservations(observations, call);
}
