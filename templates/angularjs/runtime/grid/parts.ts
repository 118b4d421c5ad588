import type { IScope } from 'angular';
import { hrefOf } from '../address-bar';
import { catalogue } from '../catalogue';
import { press } from '../commands/call';
import type { Button, Field, GridDefinition } from '../definitions';
import { isAmount } from '../editors/cell';
import { attachView, bindAttributes, bindClasses, focusEditorSoon, part, rowNames } from '../part';
import { forUser } from '../rights';
import type { EditableRow } from '../rows/editable-row';
import { moveBetweenRows } from '../rows/table-keys';
import { isNumeric } from '../values/numbers';
import actionsMarkup from './actions.html?raw';
import { fieldsOf, isRange, PAGE_SIZES } from './address';
import buttonMarkup from './button.html?raw';
import { FilterText } from './filter-text';
import inputMarkup from './filter-input.html?raw';
import filterMarkup from './filter.html?raw';
import { type GridState, openGrid } from './grid-state';
import gridMarkup from './grid.html?raw';
import headMarkup from './head.html?raw';
import { Pager } from './pager';
import pagerMarkup from './pager.html?raw';
import rowButtonsMarkup from './row-buttons.html?raw';
import { RowCommands } from './row-commands';

interface GridScope {
  $view: GridState;
  $row: EditableRow;
}

/** What a grid's controller calls. Outside the rows, `$row` is the selected one. */
export function attachGrid(scope: IScope, whole: GridDefinition): void {
  const grid = forUser(whole);
  const state = attachView(scope, (bar) => openGrid(grid, bar));
  const followSelection = (): unknown => Object.assign(scope, rowNames(state.context));
  Object.assign(scope, { $fields: Object.fromEntries(fieldsOf(grid).map((field) => [field.key, field])) });
  followSelection();
  scope.$watch(() => state.selected, followSelection);
}

export const gridParts = {
  ivifGrid: part<GridScope>(gridMarkup, ({ $view: { grid } }) => ({
    extraFilters: [...(grid.filters ?? []), ...(grid.parameters ?? [])],
  })),

  ivifGridHead: part<GridScope>(headMarkup, ({ $view }) => ({
    isAmount,
    hasFilters: fieldsOf($view.grid).some(({ filterable }) => filterable),
  })),

  ivifGridBody: part<GridScope>(undefined, (scope, element) => {
    bindAttributes(scope, element, () => ({ inert: scope.$view.isLoading || scope.$view.isSaving ? '' : undefined }));
    element.addEventListener('keydown', moveBetweenRows);
  }),

  ivifGridRow: part<GridScope>(undefined, (scope, element) => {
    const commands = new RowCommands(scope.$view, scope.$row);
    bindAttributes(scope, element, () => commands.attributes);
    bindClasses(scope, element, () => commands.classes.join(' '));
    return { ...rowNames(scope.$row), $commands: commands };
  }),

  ivifRowButtons: part(rowButtonsMarkup, () => ({ hrefOf })),

  ivifGridActions: part<GridScope>(actionsMarkup, ({ $view }, element) => ({
    hrefOf,
    canOpen: catalogue.canOpen,
    async add() {
      await $view.add();
      await focusEditorSoon(() => element.closest('main')?.querySelector('tbody tr'));
    },
  })),

  ivifButton: part<GridScope>(buttonMarkup, (scope, _, attributes) => {
    const button: Button = scope.$eval(attributes.button);
    return { button, isAllowed: () => catalogue.offers(button), press: () => press(button, scope.$view) };
  }),

  /** Hides a control of `<code>` from a user who may not use the actions that it names. */
  ivifNeeds: part(undefined, (scope, element, { ivifNeeds }) =>
    bindClasses(scope, element, () => (ivifNeeds.split(' ').every(catalogue.canUse) ? '' : 'd-none')),
  ),

  ivifFilter: part(filterMarkup, (scope, _, attributes) => {
    const field: Field = scope.$eval(attributes.field);
    return { field, isRange: isRange(field), isNumeric: isNumeric(field) };
  }),

  ivifFilterInput: part<GridScope & { field: Field; end?: 'from' | 'to' }>(inputMarkup, (scope) => {
    const filter = FilterText.of(scope.$view, scope.field, scope.end);
    scope.$watch(
      () => filter.applied,
      () => filter.follow(),
    );
    scope.$on('$destroy', () => filter.stop());
    return { filter, typed: filter.typed };
  }),

  ivifPager: part<GridScope>(pagerMarkup, ({ $view }) => ({ pager: new Pager($view), PAGE_SIZES })),
};
