import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declared, Entity } from '../../model/domain.js';
import { keyLeaves, lineage, strategyOf } from '../../model/entities.js';
import { lastField, namesOf, writtenFields } from '../../model/paths.js';
import type { Path } from '../../model/queries.js';
import type { Form, Grid, Rows } from '../../model/views.js';

const LIMITS = [
  { database: 'mariadb', title: 'MariaDB', most: 61, things: 'tables', count: tablesOf },
  { database: 'postgresql', title: 'PostgreSQL', most: 1664, things: 'values', count: valuesOf },
];

/** A view reads its rows with one query. Reports one that a database would refuse: as an error if it is the project's. */
export function checkQueryLimits(views: (Grid | Form)[], own: string | undefined, diagnostics: Diagnostics): void {
  const check = ({ name, span }: Declared, rows: Rows): void => {
    for (const { database, title, most, things, count } of LIMITS)
      if (count(rows) > most)
        diagnostics.report(
          database === own ? 'database-limit' : 'not-portable',
          span,
          `${title} reads ${most} ${things} in one query, and ${name} needs ${count(rows)}`,
          'write a view that lists fewer references',
        );
  };
  for (const view of views) {
    check(view, view);
    for (const { rows } of view.kind === 'form' ? view.collections : []) if (rows) check(view, rows);
  }
}

/** At least these: a condition may join more. */
function tablesOf({ entity, query, slots }: Rows): number {
  const joined = new Set(query.joins.map(({ name, join }) => (join?.path ? namesOf(join.path).join('.') : name)));
  for (const { path } of slots)
    // The key of a related record is in the relation's own column.
    path.fields.slice(0, isKeyOfRelated(path) ? -2 : undefined).forEach((field, index) => {
      const name = namesOf({ root: path.root, fields: path.fields.slice(0, index + 1) }).join('.');
      if (field.kind === 'toOne' && !field.transient) joined.add(name);
    });
  return ownTables(entity) + joined.size;
}

function isKeyOfRelated(path: Path): boolean {
  return lastField(path).id === true && writtenFields(path)?.at(-1) === path.fields.at(-2);
}

function ownTables(entity: Entity): number {
  return strategyOf(entity) === 'joined'
    ? lineage(entity).filter(({ mappedSuperclass }) => !mappedSuperclass).length
    : 1;
}

function valuesOf({ slots }: Rows): number {
  return slots
    .filter(({ inRow }) => inRow)
    .reduce((total, { path, labelled }) => {
      const field = lastField(path);
      return total + (field.kind === 'toOne' ? keyLeaves(field.target).length : 1) + Number(labelled);
    }, 0);
}
