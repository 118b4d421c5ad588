import type { IScope } from 'angular';
import type { Field, FormDefinition } from '../definitions';
import { Cell, isAmount, widthOf } from '../editors/cell';
import { attachView, bindClasses, focusEditorSoon, part, rowNames } from '../part';
import { forUser } from '../rights';
import type { EditableRow } from '../rows/editable-row';
import { moveBetweenRows } from '../rows/table-keys';
import actionsMarkup from './actions.html?raw';
import collectionMarkup from './collection.html?raw';
import fieldMarkup from './field.html?raw';
import { type FormState, openForm } from './form-state';
import formMarkup from './form.html?raw';

interface FormScope {
  $view: FormState;
  $row: EditableRow;
}

let nextId = 0;

/** What a form's controller calls. */
export function attachForm(scope: IScope, whole: FormDefinition): void {
  const form = forUser(whole);
  const state = attachView(scope, (bar) => openForm(form, bar));
  Object.assign(scope, { $fields: Object.fromEntries((form.fields ?? []).map((field) => [field.key, field])) });
  Object.assign(scope, { $collections: Object.fromEntries((form.collections ?? []).map((each) => [each.key, each])) });
  scope.$watch(
    () => state.row,
    (row) => Object.assign(scope, rowNames(row)),
  );
}

export const formParts = {
  ivifFormActions: part(actionsMarkup),

  ivifForm: part<FormScope>(formMarkup, (scope, element) => {
    scope.$watch(
      () => scope.$view.row,
      (row) => row?.isNew && focusEditorSoon(() => element),
    );
  }),

  ivifField: part<FormScope>(fieldMarkup, (scope, element, { ivifField }) => {
    const field: Field = scope.$eval(ivifField);
    element.dataset.field = field.key;
    bindClasses(
      scope,
      element,
      () => `col-12 form-field ${widthOf(field)} ${scope.$view.fields.includes(field) ? '' : 'd-none'}`,
    );
    return { cell: new Cell(scope.$row, field, `field-${nextId++}`) };
  }),

  ivifCollection: part<FormScope>(collectionMarkup, ({ $view }, element, { name }) => {
    const collection = $view.collections.find(({ definition }) => definition.key === name);
    return {
      collection,
      isAmount,
      moveBetweenRows,
      async add() {
        await collection?.add();
        await focusEditorSoon(() => element.querySelector('tbody')?.lastElementChild);
      },
    };
  }),
};
