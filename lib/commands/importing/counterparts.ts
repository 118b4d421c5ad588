import type { Entity, Field, Selection } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { nameKey } from '../../model/sql-names.js';
import { simpleName } from '../../support/names.js';
import { filesUnder, readIfPresent, STATE } from '../../workspace/disk.js';
import type { EntityDescription, FieldDescription, SelectionDescription } from '../../writers/descriptions.js';

const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Finds what the model has already of what a source describes, even if the user has renamed it. */
export class Counterparts {
  /** The qualified name that each renamed class has been given, by its former simple name. */
  private readonly renamed: Map<string, string>;

  constructor(
    root: string,
    private readonly model: Model | undefined,
  ) {
    this.renamed = new Map(
      filesUnder(root, STATE.renamed).map((path) => [
        simpleName(path),
        readIfPresent(root, path)?.toString().trim() ?? '',
      ]),
    );
  }

  entity({ name, attributes }: EntityDescription): Entity | undefined {
    const entities = this.model?.entities ?? [];
    const table = nameKey(attributes?.table ?? name);
    return this.named(entities, name) ?? entities.find((entity) => nameKey(entity.table) === table);
  }

  selection({ name }: SelectionDescription): Selection | undefined {
    return this.named(this.model?.selections ?? [], name);
  }

  private named<T extends Entity | Selection>(types: readonly T[], name: string, seen: string[] = []): T | undefined {
    const now = this.renamed.get(name);
    const found = types.find((type) => isSameName(type.name, name) || qualifiedName(type) === now);
    return found ?? (now && !seen.includes(now) ? this.named(types, simpleName(now), [...seen, now]) : undefined);
  }
}

/** The field of the same name, or else the one that has its column. */
export function counterpartOf(
  { name, attributes, children = [] }: FieldDescription,
  entity: Entity,
): Field | undefined {
  const joined = children.flatMap((child) => (child.name === 'join-column' ? (child.attributes?.column ?? []) : []));
  const keyOf = (columns: string[]): string => columns.map(nameKey).join();
  const columns = keyOf(joined.length > 0 ? joined : [attributes.column ?? name]);
  const isRelation = joined.length > 0 || attributes.ref !== undefined;
  const hasColumns = (field: Field): boolean =>
    field.kind === 'value'
      ? joined.length === 0 && nameKey(field.column) === columns
      : field.kind === 'toOne' && isRelation && keyOf(field.joinColumns.map((column) => column.name)) === columns;
  return entity.fields.find((field) => isSameName(field.name, name)) ?? entity.fields.find(hasColumns);
}
