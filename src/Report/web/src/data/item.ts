/** The entry at an index that must be in range. It throws if the report's data is damaged and the entry is missing. */
export function item<T>(list: ArrayLike<T>, index: number): T {
  const entry = list[index];
  if (entry === undefined) {
    throw new RangeError(`The report's data has no entry ${index} in a list of ${list.length}.`);
  }
  return entry;
}
