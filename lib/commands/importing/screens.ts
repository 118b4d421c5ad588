import pluralize from 'pluralize';
import { gridFields } from '../../check/views/default-screens.js';
import type { Entity } from '../../model/domain.js';
import { labelFields, referenceTo, whyReadOnly } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { freeName, humanize } from '../../support/names.js';
import type { EntityDescription, ScreensDescription } from '../../writers/descriptions.js';
import type { ModelEdit } from '../../writers/model-edit.js';
import { columnElement, newView } from '../../writers/views.js';
import type { NewElement } from '../../writers/xml-document.js';

/** Gives each imported entity a grid and a form. The model has the entities already. */
export function writeScreens(edit: ModelEdit, model: Model, imported: EntityDescription[]): void {
  const views = [...model.grids, ...model.forms].filter(({ builtIn }) => !builtIn);
  const taken = new Set(views.map(({ name }) => name.toLowerCase()));
  for (const { name, screens = {} } of imported) {
    const entity = model.entities.find((each) => each.name === name);
    if (!entity || !screens) continue;
    const [grid, form] = ['Grid', 'Form'].map((suffix) =>
      freeName(name + suffix, (candidate) => taken.has(candidate.toLowerCase())),
    );
    const reference = referenceTo(entity, model.entities);
    const title = pluralize(entity.title ?? humanize(name));
    newView(
      edit,
      {
        name: 'grid',
        attributes: { name: grid, entity: reference, title, menu: entity.menu },
        children: columnsOf(entity, screens),
      },
      { editable: !screens.readOnly },
    );
    newView(edit, {
      name: 'form',
      attributes: {
        name: form,
        entity: reference,
        title: entity.title,
        'in-menu': 'false',
        save: screens.readOnly ? 'false' : undefined,
      },
      children: screens.formFields?.map((ref) => ({ name: 'field', attributes: { ref } })),
    });
  }
}

function columnsOf(entity: Entity, { columns, shownBy = {}, readOnly }: ScreensDescription): NewElement[] {
  return (columns ?? gridFields(entity).map(({ name }) => name)).map((path) => {
    const field = entity.fields.find(({ name }) => name === path);
    const shown = field?.kind === 'toOne' && field.target.fields.find(({ name }) => name === shownBy[path]);
    if (shown && !labelFields(field.target).includes(shown))
      return { name: 'column', attributes: { ref: `${path}.${shown.name}`, title: field.title ?? humanize(path) } };
    return columnElement(path, !readOnly && field !== undefined && whyReadOnly(field) === undefined);
  });
}
