import type { EntityDeclaration, FieldDeclaration } from '../../model/declarations.js';
import { getOrAdd, groupBy } from '../../support/collections.js';
import { packageOf, simpleName } from '../../support/names.js';

export function fullName({ name, package: owner }: EntityDeclaration): string {
  return owner ? `${owner.value}.${name.value}` : name.value;
}

/** Axelor's defaults depend on what a name refers to, so its reader looks entities up before they are linked. */
export class EntityIndex {
  private readonly byName: Map<string, EntityDeclaration[]>;
  private readonly fields = new Map<EntityDeclaration, Map<string, FieldDeclaration>>();

  constructor(readonly all: EntityDeclaration[]) {
    this.byName = groupBy(all, ({ name }) => name.value);
  }

  find(name: string | undefined, near?: EntityDeclaration): EntityDeclaration | undefined {
    const namesakes = this.byName.get(simpleName(name ?? '')) ?? [];
    const written = packageOf(name ?? '');
    const found = namesakes.find((entity) => entity.package?.value === (written || near?.package?.value));
    return found ?? (written ? undefined : namesakes[0]);
  }

  /** The entity and its ancestors, nearest first. It ends where they would go in a circle. */
  lineage(entity: EntityDeclaration): EntityDeclaration[] {
    const found = new Set([entity]);
    for (const each of found) found.add(this.find(each.extends?.value, each) ?? each);
    return [...found];
  }

  /** With those that it inherits. */
  fieldsOf(entity: EntityDeclaration): Map<string, FieldDeclaration> {
    const inherited = (): FieldDeclaration[] => this.lineage(entity).flatMap(({ fields }) => fields);
    return getOrAdd(this.fields, entity, () => new Map(inherited().map((field) => [field.name.value, field])));
  }
}
