import type { Entity } from '../../model/domain.js';
import { guaranteed } from '../../support/collections.js';

/** So that a record comes after those that it must refer to, and where possible after those that it can. */
export function inCreationOrder(
  entities: Entity[],
  targetsOf: (entity: Entity, onlyNeeded: boolean) => Entity[],
): Entity[] {
  const left = new Set(entities);
  const order: Entity[] = [];
  while (left.size > 0) {
    const first = (onlyNeeded: boolean): Entity | undefined =>
      [...left].find((entity) => targetsOf(entity, onlyNeeded).every((each) => each === entity || !left.has(each)));
    const next = first(false) ?? first(true) ?? guaranteed([...left][0], 'an entity');
    order.push(next);
    left.delete(next);
  }
  return order;
}
