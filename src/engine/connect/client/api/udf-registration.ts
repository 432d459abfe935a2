import type { SparkSession } from '../../../api/spark-session.js';
import { UdfRegistration } from '../../../api/udf/registration.js';
import type { UserDefinedFunction } from '../../../api/udf/user-defined-function.js';
import { datumToText } from '../../../sql/functions/casts/to-text.js';
import type { UnresolvedExpression } from '../../../sql/plan/unresolved-expression.js';
import { isComplex } from '../../../sql/types/type-relations.js';
import { quoteIdentifier, quoteName, sqlTypeName } from '../../../sql/types/type-names.js';
import { inlined, refuseClosure } from '../plans/closures.js';
import { plainName } from '../plans/expressions.js';

/** Every operator is also a function. Text goes in hexadecimal, which no setting reads otherwise. */
function sqlOf(node: UnresolvedExpression, refuse: () => never): string {
  const of = (child: UnresolvedExpression): string => sqlOf(child, refuse);
  switch (node.kind) {
    case 'column':
      return quoteName(plainName(node.name));
    case 'call': {
      const name =
        String(node.name) === '-' && node.args.length === 1 ? ['negative'] : plainName(node.name);
      return `${quoteName(name)}(${node.args.map(of).join(', ')})`;
    }
    case 'cast':
      return `${node.isTry ? 'TRY_CAST' : 'CAST'}(${of(node.child)} AS ${sqlTypeName(node.type)})`;
    case 'extract':
      return `${of(node.child)}[${of(node.extraction)}]`;
    case 'lambda':
      return `(${node.parameters.map(quoteIdentifier).join(', ')}) -> ${of(node.body)}`;
    case 'literal': {
      const { value, type } = node;
      if (value === null) return `CAST(NULL AS ${sqlTypeName(type)})`;
      if (isComplex(type) || type.kind === 'timestamp' || type.kind === 'binary') return refuse();
      const hex = Buffer.from(datumToText(value, type, 'UTC')).toString('hex');
      return `CAST(CAST(X'${hex}' AS STRING) AS ${sqlTypeName(type)})`;
    }
    default:
      return refuse();
  }
}

/** `spark.udf`: a UDF that compiles to an expression becomes a SQL function of the server's session. */
export class RemoteUdfRegistration extends UdfRegistration {
  constructor(private readonly spark: SparkSession) {
    super(spark);
  }

  override register(name: string, udf: UserDefinedFunction): UserDefinedFunction {
    const named = udf.withName(name);
    const { parameterTypes, type } = named.definition;
    const refuse = (): never => refuseClosure(`the function ${name}`);
    const parameters = (parameterTypes ?? refuse()).map(
      (parameter, index) => `p${index} ${sqlTypeName(parameter ?? refuse())}`,
    );
    const body = inlined(
      named.definition,
      parameters.map((_, index) => ({ kind: 'column', name: [`p${index}`] })),
    );
    const signature = `${quoteIdentifier(name)}(${parameters.join(', ')}) RETURNS ${sqlTypeName(type)}`;
    this.spark.sql(
      `CREATE OR REPLACE TEMPORARY FUNCTION ${signature} RETURN ${sqlOf(body, refuse)}`,
    );
    return named;
  }

  override registerAggregate(name: string): never {
    return refuseClosure(`the function ${name}`);
  }
}
