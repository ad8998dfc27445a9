/**
 * The item at an index that the caller knows to be in range. A wrong index throws here rather than turning into a NaN
 * further on. Inner loops over typed arrays write `values[i] ?? 0` instead, which the engine compiles to a plain load.
 */
export function at<Item>(items: ArrayLike<Item>, index: number): Item {
  const item = items[index];
  if (item === undefined) throw new RangeError(`Index ${index} is outside a list of ${items.length}.`);
  return item;
}
