import { registerClass } from '../../values/class-registry.js';
import type { SparkSession } from '../spark-session.js';
import { legacyDefinition, type LegacyAggregate } from './aggregators.js';
import { javaUdf, typedUdf, type UserDefinedFunction } from './user-defined-function.js';

/** `spark.udf`. */
export class UdfRegistration {
  constructor(private readonly session: SparkSession) {}

  register(name: string, udf: UserDefinedFunction): UserDefinedFunction {
    const named = udf.withName(udf.definition.kind === 'aggregate' ? name.toLowerCase() : name);
    this.session.state.functions.set(name, named.definition);
    return named;
  }

  registerTyped(name: string, ...args: Parameters<typeof typedUdf>): UserDefinedFunction {
    return this.register(name, typedUdf(...args));
  }

  registerJava(name: string, ...args: Parameters<typeof javaUdf>): void {
    this.register(name, javaUdf(...args));
  }

  registerAggregate(name: string, udaf: LegacyAggregate): LegacyAggregate {
    this.session.state.functions.set(name, { ...legacyDefinition(udaf), name: name.toLowerCase() });
    return udaf;
  }
}
registerClass('org.apache.spark.sql.UDFRegistration', UdfRegistration);
