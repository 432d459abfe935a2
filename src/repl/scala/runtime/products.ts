import { iteratorOf } from '../../../engine/values/collections/index.js';
import type { Product } from '../../../engine/values/hashing.js';
import { indexOutOfBounds, productElements } from '../../../engine/values/product.js';
import type { UserClass } from './classes.js';

/** Gives a class the members of `Product` that follow from `productElement`, where it lacks them. */
export function defineProduct(userClass: UserClass, fieldNames: readonly string[]): void {
  const members = {
    productPrefix: () => '',
    productIterator(this: Product) {
      return iteratorOf(productElements(this));
    },
    productElementNames: () => iteratorOf(fieldNames),
    productElementName(this: Product, index: number) {
      if (index < 0 || index >= this.productArity())
        throw indexOutOfBounds(index, this.productArity());
      return fieldNames[index] ?? '';
    },
  };
  for (const [name, member] of Object.entries(members)) userClass.prototype[name] ??= member;
}
