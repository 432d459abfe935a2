/** `lazyZip`'s conversions, and the older `(xs, ys).zipped`. */
import { registerObject } from '../../../../engine/values/class-registry.js';
import type { ScalaIterable } from '../../../../engine/values/collections/index.js';
import { LazyZip } from '../../../../engine/values/collections/lazy-zip.js';
import { View } from '../../../../engine/values/collections/views.js';
import { productElements } from '../../../../engine/values/product.js';
import type { Tuple } from '../../../../engine/values/tuples.js';
import { operationsOn } from './arrays.js';

const zipViews = { viewOf: (zipped: LazyZip) => new View(() => zipped.iterator()) };
registerObject('scala.collection.LazyZip2', zipViews);
registerObject('scala.collection.LazyZip3', zipViews);
registerObject('scala.collection.BuildFrom', { evidence: () => null });
registerObject('scala.runtime.Zipped', {
  zipped(collections: Tuple) {
    const sources = productElements(collections).map(
      (each) => operationsOn(each as object) as ScalaIterable,
    );
    return new LazyZip(sources[0], sources);
  },
});
