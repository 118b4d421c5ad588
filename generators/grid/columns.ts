import { whyNoTotal } from '../../lib/check/views/grids.js';
import type { Choice } from '../../lib/commands/command.js';
import { choicesOf } from '../../lib/commands/questions.js';
import { holderAfter } from '../../lib/languages/resolve-path.js';
import type { Embeddable, Entity, Field } from '../../lib/model/domain.js';
import { isGenerated, whyReadOnly } from '../../lib/model/entities.js';
import type { Grid } from '../../lib/model/views.js';

/** The prompt offers `a.b.c` at most; the flag takes any path. */
const OFFERED_DEPTH = 2;
const TICKED_COLUMNS = 8;

/** The entity's own fields first, then those of the records that it refers to. */
export function columnChoices(entity: Entity, grid?: Grid): Choice[] {
  const paths = offeredPaths(entity);
  const isTelling = ([field, ...rest]: Field[]): boolean =>
    field !== undefined &&
    rest.length === 0 &&
    !isGenerated(field) &&
    !field.implicit &&
    !field.hidden &&
    !['text', 'binary'].includes(field.type);
  const telling = paths.filter(isTelling).slice(0, TICKED_COLUMNS);
  const ticked = grid ? [] : telling.length > 0 ? telling : paths.slice(0, 1);
  return paths.map((fields) => {
    const value = fields.map(({ name }) => name).join('.');
    const last = fields.at(-1);
    return {
      value,
      short: value,
      name: `${value} (${last?.kind === 'toOne' ? last.target.name : (last?.type ?? '')})`,
      checked: ticked.includes(fields),
    };
  });
}

/** Those of the columns that can be added up. */
export function totalChoices(entity: Entity, columns: string[]): Choice[] {
  return choicesOf(
    columns.filter((column) => {
      const field = fieldAt(entity, column.split('.'));
      return field !== undefined && !field.id && whyNoTotal(field) === undefined;
    }),
  );
}

function fieldAt(holder: Entity | Embeddable | undefined, [name, ...rest]: string[]): Field | undefined {
  const fields: Field[] = holder?.fields ?? [];
  const field = fields.find((each) => each.name === name);
  return field && rest.length > 0 ? fieldAt(holderAfter(field), rest) : field;
}

export function offeredPaths(entity: Entity): Field[][] {
  return pathsFrom(entity, OFFERED_DEPTH).sort((a, b) => a.length - b.length);
}

function pathsFrom(holder: Entity | Embeddable, depth: number): Field[][] {
  const fields: Field[] = holder.fields;
  return fields.flatMap((field) => {
    if (field.kind === 'toMany' || field.version || field.password || (depth < OFFERED_DEPTH && field.implicit))
      return [];
    const next = depth > 0 && !field.transient ? holderAfter(field) : undefined;
    const onward = next ? pathsFrom(next, depth - 1).map((path) => [field, ...path]) : [];
    return field.kind === 'embedded' ? onward : [[field], ...onward];
  });
}

/** A column of a related record is left read-only: editing it would change that record for everyone. */
export function isOwnWritable(entity: Entity, path: string): boolean {
  const [head, ...rest] = path.split('.');
  const field = entity.fields.find(({ name }) => name === head);
  return field !== undefined && whyReadOnly(field) === undefined && (rest.length === 0 || field.kind === 'embedded');
}
