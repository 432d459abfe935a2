import { builtin, stringType, unitType } from '../../scala/typer/model/builtins.js';
import type { TermSymbol } from '../../scala/typer/model/symbols.js';
import { lambdaOf, ref } from '../../scala/typer/model/tree-builders.js';
import type { Expr } from '../../scala/typer/model/tree.js';
import { mainMethodOf } from '../../scala/typer/shell/programs.js';

/** `args => mainObject.main(args)` */
export function mainFunction(mainObject: TermSymbol): Expr {
  const { position } = mainObject;
  const symbol = mainMethodOf(mainObject)!;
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
