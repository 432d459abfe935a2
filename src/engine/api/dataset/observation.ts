import { IllegalStateException } from '../../errors/java-exceptions.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import type { Dataset } from '../dataset.js';
import { groupBy } from '../grouping/relational.js';
import type { Row } from '../row.js';
import { entriesOf, javaMapOf, type AnyMap } from '../scala-values.js';
import { first } from './actions.js';

/** Its metrics come from a query of their own, when they are first read. */
class Observation {
  metrics: Dataset | undefined;
  private row: Row | undefined;

  constructor(private readonly label: string = crypto.randomUUID()) {}

  name(): string {
    return this.label;
  }

  getAsJava(): unknown {
    return javaMapOf(entriesOf(this.get() as AnyMap));
  }

  get(): unknown {
    if (!this.metrics)
      throw new IllegalStateException('No Dataset is observed by this Observation.');
    this.row ??= first(this.metrics) as Row;
    return this.row.getValuesMap(this.metrics.plan.output.map(({ name }) => name));
  }
}
registerClass('org.apache.spark.sql.Observation', Observation);
registerObject('org.apache.spark.sql.Observation', {
  apply: (name?: string) => new Observation(name),
});

/** Named metrics are only checked: they would go to listeners, and there are none. */
export function observe(
  dataset: Dataset,
  observer: Observation | string,
  ...aggregates: unknown[]
): Dataset {
  const metrics = groupBy(dataset).agg(...aggregates);
  if (typeof observer !== 'string') observer.metrics = metrics;
  return dataset;
}
