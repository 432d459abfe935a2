import { registerClass } from '../class-registry.js';

/** Holds what many records have in common, such as a schema, so that it is written only once. */
export class SharedValue<T> {
  constructor(readonly value: T) {}
}
registerClass('sparklet.SharedValue', SharedValue);

const holders = new WeakMap<object, SharedValue<object>>();

export function shared<T extends object>(value: T): SharedValue<T> {
  let holder = holders.get(value);
  if (!holder) holders.set(value, (holder = new SharedValue(value)));
  return holder as SharedValue<T>;
}
