import pluralize from 'pluralize';
import { plainText } from '../../diagnostics/source.js';
import type { ColumnDeclaration, FormDeclaration, GridDeclaration } from '../../model/declarations.js';
import type { Entity, Field } from '../../model/domain.js';
import { isGenerated, labelFields, qualifiedName, whyReadOnly } from '../../model/entities.js';
import { blank } from '../../model/vocabulary/declared.js';
import { FORM, GRID } from '../../model/vocabulary/views.js';
import { freeName, humanize } from '../../support/names.js';

const GRID_COLUMNS = 6;

/** A grid and a form for an entity, written as a model would write them. */
export function defaultScreens(
  entity: Entity,
  isTaken: (name: string) => boolean,
): { grid: GridDeclaration; form: FormDeclaration } {
  const title = entity.title ?? humanize(entity.name);
  const view = (suffix: string): Pick<FormDeclaration, 'name' | 'entity' | 'roles'> => ({
    name: plainText(freeName(entity.uniqueName + suffix, isTaken), entity.span),
    entity: plainText(qualifiedName(entity), entity.span),
    roles: [],
  });
  const form: FormDeclaration = { ...blank(FORM), ...view('Form'), title, traits: { builtIn: true, notInMenu: true } };
  const grid: GridDeclaration = {
    ...blank(GRID),
    ...view('Grid'),
    title: pluralize(title),
    traits: { builtIn: true, menu: entity.menu },
    editable: true,
    form: form.name,
    cells: defaultColumns(entity),
  };
  return { grid, form };
}

export function defaultColumns(entity: Entity): ColumnDeclaration[] {
  return gridFields(entity).map(columnOf);
}

/** What names a record comes first. */
export function gridFields(entity: Entity): Field[] {
  const fits = (field: Field): boolean =>
    (field.kind === 'value' || (field.kind === 'toOne' && !field.mappedBy)) &&
    !['text', 'binary'].includes(field.type) &&
    ![
      field.hidden,
      field.password,
      field.transient,
      field.implicit,
      field.version,
      field.multiline,
      isGenerated(field),
    ].some(Boolean);
  const fields = [...new Set([...entity.key, ...labelFields(entity), ...entity.fields])]
    .filter(fits)
    .slice(0, GRID_COLUMNS);
  return fields.length > 0 ? fields : entity.key;
}

function columnOf(field: Field): ColumnDeclaration {
  return { kind: 'column', ref: plainText(field.name, field.span), editable: whyReadOnly(field) === undefined };
}
