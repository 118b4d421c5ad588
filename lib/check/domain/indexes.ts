import type { IndexDeclaration } from '../../model/declarations.js';
import type { Entity, Field, Index } from '../../model/domain.js';
import { columnsOf, family, rootOf, strategyOf } from '../../model/entities.js';
import { nameKey, sqlName } from '../../model/sql-names.js';
import type { LinkContext } from '../context.js';
import { requireComparable } from './field-rules.js';

export function linkIndex(
  entity: Entity,
  { name, unique, columns, span, optional }: IndexDeclaration,
  { diagnostics }: LinkContext,
): Index | undefined {
  const stored = fieldsInTable(entity).filter((field) => field.type !== 'binary');
  const resolved = columns.map(({ field: written, descending }) => {
    const named = stored.find((field) => field.name === written.value);
    const byField = named ? columnsOf(named) : [];
    const found =
      byField.length > 0
        ? byField
        : stored
            .flatMap(columnsOf)
            .filter((column) => nameKey(column.name) === nameKey(written.value))
            .slice(0, 1);
    if (found.length === 0 && optional)
      diagnostics.report(
        'dangling-reference',
        written.span,
        `the ${unique ? 'constraint' : 'index'} is left out: the table of ${entity.name} has no "${written.value}"`,
        'add the module that declares it',
      );
    else if (found.length === 0) diagnostics.unknown(`the table of ${entity.name} cannot index`, written, stored);
    for (const { field } of found) requireComparable(field, written, diagnostics);
    return found.map((column) => ({ name: column.name, descending }));
  });
  if (resolved.some((found) => found.length === 0)) return undefined;
  if (new Set(resolved.flat().map((column) => column.name)).size < resolved.flat().length)
    diagnostics.report('duplicate-name', span, 'the index names a column twice');
  return { name: name && sqlName(name), unique, columns: resolved.flat() };
}

/** In a single table, those of its subclasses too. */
function fieldsInTable(entity: Entity): Field[] {
  const strategy = strategyOf(entity);
  if (strategy === 'joined' && rootOf(entity) !== entity) return [...entity.key, ...entity.ownFields];
  const below = strategy === 'single-table' ? family(entity).slice(1) : [];
  return [...entity.fields, ...below.flatMap(({ ownFields }) => ownFields)];
}
