type Factory = (...captured: never[]) => object;

export interface PortableParts {
  readonly name: string;
  readonly captured: readonly unknown[];
}

const factories = new Map<string, Factory>();
const PARTS = Symbol('portable');

/**
 * Lets functions made by engine or library code travel between threads. Call it at module level:
 *
 *     const andThen = portableFunction('Function1.andThen', (f, g) => (x) => g(f(x)));
 *
 * A function made by `andThen(f, g)` then travels as that name with `f` and `g`.
 */
export function portableFunction<F extends Factory>(name: string, factory: F): F {
  if (factories.has(name)) throw new Error(`Two portable functions are named ${name}`);
  const make = (...captured: never[]): object => {
    const made = factory(...captured) as { [PARTS]?: PortableParts };
    made[PARTS] = { name, captured };
    return made;
  };
  factories.set(name, make);
  return make as F;
}

export function describePortable(value: object): PortableParts | undefined {
  return (value as { [PARTS]?: PortableParts })[PARTS];
}

export function rebuildPortable(name: string, captured: unknown[]): object {
  return factories.get(name)!(...(captured as never[]));
}
