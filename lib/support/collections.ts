export function isDefined<T>(value: T | undefined | null | false): value is T {
  return value !== undefined && value !== null && value !== false;
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)];
}

export function getOrAdd<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  const known = map.get(key);
  if (known !== undefined) return known;
  const created = create();
  map.set(key, created);
  return created;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrAdd(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** For values that an earlier phase guarantees: their absence is a bug of the generator, not a fault of the model. */
export function guaranteed<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`Internal error: missing ${what}`);
  return value;
}
