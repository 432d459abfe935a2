import { erasedClass } from '../typer/model/erasure.js';
import type { TermSymbol } from '../typer/model/symbols.js';
import type { Argument, Expr } from '../typer/model/tree.js';
import { flatParameters, type Parameter } from '../typer/model/types.js';
import { ANYWHERE, placeOf, type Body, type Place } from './body.js';
import { emitThunk } from './closures.js';
import { convert, emitAs, emitTyped } from './expressions.js';
import { generic, UNIT, type Value } from './forms.js';
import { array, callRuntime } from './js-text.js';
import { conventionOf } from './names.js';

export function parameterPlace({ symbol, type }: Parameter): Place {
  return symbol.is('repeated') || symbol.is('byName') ? ANYWHERE : placeOf(type);
}

/** For `Body.inOrder`. Repeated arguments reach the library as an array, and user code as a Seq. */
export function emitArguments(
  callee: TermSymbol,
  args: readonly Argument[],
  body: Body,
): (() => Value)[] {
  const convention = conventionOf(callee);
  const parameters = flatParameters(convention.signature);
  const asArray = convention.is('library');
  return args.map((arg, index) => (): Value => {
    switch (arg.kind) {
      case 'Default':
        return UNIT;
      case 'ByName':
        return emitThunk(arg, body);
      case 'Spread':
        return emitSpread(arg.sequence, asArray, body);
      case 'Repeated': {
        const { type } = parameters[index];
        const element = (each: Expr) => (): Value =>
          convert(emitAs(each, placeOf(type), body), ANYWHERE, body);
        const elements = array(body.inOrder(arg.elements.map(element)).map((value) => value.code));
        return generic(asArray ? elements : callRuntime('repeated', elements));
      }
      default:
        return emitAs(arg, parameterPlace(parameters[index]), body);
    }
  });
}

/** The library may keep the array that it is given, so it gets a copy. */
function emitSpread(sequence: Expr, asArray: boolean, body: Body): Value {
  const value = emitTyped(sequence, body);
  if (!asArray && erasedClass(sequence.type)?.qualifiedName !== 'scala.Array') return value;
  const copy = `${callRuntime('elementsOf', value.code)}.slice()`;
  return generic(asArray ? copy : callRuntime('repeated', copy));
}
