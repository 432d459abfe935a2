import { builtin, stringType, unitType } from '../../scala/typer/model/builtins.js';
import { erasedClass } from '../../scala/typer/model/erasure.js';
import type { TermSymbol } from '../../scala/typer/model/symbols.js';
import { findTermMembers } from '../../scala/typer/model/term-members.js';
import { lambdaOf, ref } from '../../scala/typer/model/tree-builders.js';
import type { Expr } from '../../scala/typer/model/tree.js';
import { flatParameters } from '../../scala/typer/model/types.js';

function takesArray(method: TermSymbol): boolean {
  const parameters = flatParameters(method.signature);
  return parameters.length === 1 && erasedClass(parameters[0].type)?.name === 'Array';
}

/** `args => mainObject.main(args)` */
export function mainFunction(mainObject: TermSymbol): Expr {
  const { position } = mainObject;
  const symbol = findTermMembers(mainObject.type, 'main').find(takesArray)!;
  const receiver = ref(mainObject, position);
  return lambdaOf([builtin('scala.Array', stringType())], position, (args) => ({
    kind: 'Call',
    receiver,
    symbol,
    args,
    type: unitType(),
    position,
  }));
}
