import type { RowError } from '../api';
import type { CallDefinition, Field, ParameterDefinition, Values } from '../definitions';
import { CollectionState } from '../form/collections';
import { EditableRow, type RowHost } from '../rows/editable-row';
import { fieldOf, putAt } from './parts';

export interface Question {
  field: Field;
  /** For a list of records. */
  links?: CollectionState;
}

/** The parameters that a button has left open, as a row to fill in. */
export class Questions {
  readonly all: Question[];
  readonly row: EditableRow;

  constructor(
    { route }: CallDefinition,
    private readonly parameters: ParameterDefinition[],
  ) {
    const host: RowHost = {
      route,
      prefix: '',
      scope: () => undefined,
      isDirty: () => false,
      isEditable: () => true,
      open: () => undefined,
      can: () => false,
    };
    this.all = parameters
      .flatMap(({ fields = [] }) => fields)
      .map((part) => ({
        field: fieldOf(part),
        links: part.isList ? new CollectionState({ ...part, editable: true }, [], host) : undefined,
      }));
    const fields = this.all.filter(({ links }) => !links).map(({ field }) => field);
    const blank = fields.map(({ key, type, required }) => [key, type === 'boolean' && required ? false : null]);
    this.row = EditableRow.of(Object.fromEntries(blank), true, fields, { keys: [] }, host);
  }

  get answers(): Values {
    const answers: Values = {};
    for (const { name, isNeededObject } of this.parameters) if (isNeededObject) answers[name] = {};
    for (const { field, links } of this.all) {
      const value = links ? links.links.map((link) => link.value) : this.row.line[field.key];
      const isEmpty = links ? links.links.length === 0 && !field.required : value == null;
      if (!isEmpty) putAt(answers, field.key, value);
    }
    return answers;
  }

  /** Shows the faults at their fields, and returns those that belong to none. */
  refuse(errors: RowError[]): RowError[] {
    const own = errors.filter((error) => this.all.some(({ field, links }) => !links && field.key === error.field));
    this.row.refuse(own);
    return errors.filter((error) => !own.includes(error));
  }
}
