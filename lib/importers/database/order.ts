/** The items, each after those of them that it uses. */
export function inOrderOfUse<T>(items: T[], usedBy: (item: T) => (T | undefined)[]): T[] {
  const [open, ordered] = [new Set<T | undefined>(items), [] as T[]];
  const visit = (item: T | undefined): void => {
    if (item === undefined || !open.delete(item)) return;
    usedBy(item).forEach(visit);
    ordered.push(item);
  };
  items.forEach(visit);
  return ordered;
}
