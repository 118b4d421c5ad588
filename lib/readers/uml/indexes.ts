import { splitText } from '../../diagnostics/source.js';
import type { IndexDeclaration } from '../../model/declarations.js';
import { groupBy } from '../../support/collections.js';
import type { UmlContext } from './context.js';
import { takeTags, type UmlClass } from './uml.js';

/** The attributes that name the same index, or the same unique group, are its columns. */
export function readIndexes({ attributes }: UmlClass, context: UmlContext): IndexDeclaration[] {
  if (!context.readsAllTags) return [];
  return [false, true].flatMap((unique) => {
    const members = attributes.flatMap((attribute) =>
      takeTags(attribute, unique ? 'persistence_column_uniqueGroup' : 'persistence_column_index')
        .flatMap((text) => splitText(text))
        .map((group) => ({ group, field: attribute.name })),
    );
    return [...groupBy(members, ({ group }) => group.value)].flatMap(([name, columns]) =>
      columns.slice(0, 1).map(({ group }) => ({
        name,
        unique,
        span: group.span,
        columns: columns.map(({ field }) => ({ field, descending: false })),
      })),
    );
  });
}
