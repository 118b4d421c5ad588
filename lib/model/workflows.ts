import { capitalize } from '../support/names.js';
import type { Access } from './access.js';
import type { Calculation, Declared, Entity, SelectionOption, ValueField } from './domain.js';
import type { Translated } from './languages.js';

/** A field with transitions. */
export interface Workflow {
  /** The topmost entity with a table that has the field. Its service has the hooks. */
  entity: Entity;
  field: ValueField;
  initial: SelectionOption;
  transitions: Transition[];
}

export interface Transition extends Declared, Translated<'title' | 'confirm'> {
  title: string;
  confirm?: string;
  from: SelectionOption[];
  to: SelectionOption;
  /** Empty when it asks for no role. */
  roles: Access;
  condition?: Calculation;
}

export function hookOf({ name }: { name: string }): string {
  return `on${capitalize(name)}`;
}

/** How a row in the browser is asked whether the condition of a transition holds. */
export function conditionName(slotKey: string, { name }: Transition): string {
  return `${slotKey}.${name}`;
}
