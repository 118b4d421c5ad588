import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Entity, Field, Selection } from '../../model/domain.js';
import { ReportedFault } from '../fault.js';
import type { Names } from '../queries/scope.js';
import { findField, holderAfter } from '../resolve-path.js';
import type { Typed } from './sorts.js';

export interface CalculationScope {
  names: Names;
  diagnostics: Diagnostics;
}

/** The fields that `$record.a.b` leads through, and the names that follow a plain value or are a collection's `length`. */
export function followFields(
  entity: Entity,
  names: Text[],
  diagnostics: Diagnostics,
): { fields: Field[]; rest: Text[] } {
  const fields: Field[] = [];
  for (const name of names) {
    const previous = fields.at(-1);
    const holder = previous ? holderAfter(previous) : entity;
    const isSize = previous?.kind === 'toMany' && name.value === 'length';
    if (!holder || (isSize && !holder.fields.some((field) => field.name === name.value))) break;
    const field = findField(holder, name, diagnostics);
    const obstacle = field && whyUnreadable(field, entity);
    if (obstacle) diagnostics.report('invalid-path', name.span, `"${name.value}" cannot be used here: ${obstacle}`);
    if (!field || obstacle) throw new ReportedFault();
    fields.push(field);
  }
  return { fields, rest: names.slice(fields.length) };
}

/** The database, Java and the browser must all be able to read it. */
function whyUnreadable(field: Field, reader: Entity): string | undefined {
  if (field.transient) return 'it is transient, so the database does not have it';
  if (field.formula !== undefined) return 'only the database can work out a formula';
  if (field.encrypted) return 'it is encrypted, so the database cannot read it';
  if (field.password) return 'it is a password';
  if (field.listOf) return 'it is a list of values';
  return field.protectedAccess && field.owner?.package !== reader.package ? 'it is protected' : undefined;
}

/** `State.DONE`, which may be followed by `.id` or `.value` as in the expressions of views. */
export function optionOf(selection: Selection, head: Text, names: Text[], diagnostics: Diagnostics): Typed {
  const [name = sliceText(head, 0), member, more] = names;
  const known = selection.options.map((option) => option.name);
  const extra = member && !['id', 'value'].includes(member.value) ? member : more;
  if (!known.includes(name.value)) diagnostics.unknown(`${selection.name} has no option`, name, known);
  else if (extra) diagnostics.unknown('here an option has no member', extra, ['id']);
  else
    return {
      calculation: { kind: 'constant', literal: { type: { type: 'enum', selection }, value: name.value } },
      sort: selection,
    };
  throw new ReportedFault();
}
