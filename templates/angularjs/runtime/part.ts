import type { IAttributes, IDirective, IScope } from 'angular';
import { addressBar } from './address-bar';
import type { RowContext } from './definitions';
import { nextTick } from './framework';
import type { AddressBar } from './navigation';
import { attendTo, type ViewState } from './rows/saving';
import { focusEditorIn } from './rows/table-keys';

type Setup<Scope> = (scope: IScope & Scope, element: HTMLElement, attributes: IAttributes) => object | void;

/** A directive that sees the scope around it. What `setup` returns is there for its template too. */
export function part<Scope>(template: string | undefined, setup?: Setup<Scope>): () => IDirective {
  return () => ({
    template,
    scope: template !== undefined,
    transclude: template?.includes('<ng-transclude'),
    link: {
      pre: (scope, element, attributes) =>
        void Object.assign(scope, setup?.(scope as IScope & Scope, element[0] as HTMLElement, attributes)),
    },
  });
}

/** Keeps an element's attributes as an object has them. */
export function bindAttributes(scope: IScope, element: HTMLElement, read: () => Record<string, unknown>): void {
  scope.$watchCollection(read, (values) => {
    for (const [name, value] of Object.entries(values))
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, String(value));
  });
}

/** Keeps some of an element's classes as a text has them. */
export function bindClasses(scope: IScope, element: HTMLElement, read: () => string): void {
  scope.$watch(read, (now, before) => {
    element.classList.remove(...(before.match(/\S+/g) ?? []));
    element.classList.add(...(now.match(/\S+/g) ?? []));
  });
}

export async function focusEditorSoon(container: () => Element | null | undefined): Promise<void> {
  await nextTick();
  focusEditorIn(container());
}

/** The names by which a template, and the `<code>` in it, sees a row. */
export function rowNames(row: RowContext | undefined): object {
  return { $row: row, $line: row?.line, $record: row?.record };
}

/** Puts the state of a grid or a form on its controller's scope as `$view`, and keeps it in step with the address. */
export function attachView<State extends ViewState>(scope: IScope, open: (bar: AddressBar) => State): State {
  const { path } = addressBar.current();
  const state = open(addressBar);
  Object.assign(scope, { $view: state });
  scope.$on('$destroy', attendTo(state));
  scope.$on('$locationChangeSuccess', () => addressBar.current().path === path && void state.load());
  void state.load();
  return state;
}

export const basicParts = {
  ivifAttributes: part(undefined, (scope, element, { ivifAttributes }) =>
    bindAttributes(scope, element, () => scope.$eval(ivifAttributes)),
  ),

  /** Unlike ng-prop-value, it leaves an input alone that has the text already. */
  ivifText: part(undefined, (scope, element, { ivifText }) => {
    const input = element as HTMLInputElement;
    scope.$watch<string>(ivifText, (text) => input.value === text || (input.value = text));
  }),

  ivifFocus: part(undefined, (_, element) => void nextTick().then(() => element.focus())),

  ivifInBody: part(undefined, (scope, element) => {
    scope.$evalAsync(() => document.body.append(element));
    scope.$on('$destroy', () => element.remove());
  }),
};
