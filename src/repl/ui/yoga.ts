/** Stands in for `yoga-layout` in the bundle: see scripts/ink-plugin.js. */
import { loadYoga } from 'yoga-layout/load';

const yoga = {};
export default yoga;

export async function loadLayoutEngine(): Promise<void> {
  Object.assign(yoga, await loadYoga());
}
