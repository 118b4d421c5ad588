import type { Field } from '../definitions';
import { bindClasses, part } from '../part';
import type { EditableRow } from '../rows/editable-row';
import { formatFile, formatSize } from '../values/format';
import { Calendar, hasCalendar } from './calendar';
import { Cell, cellClasses } from './cell';
import fileMarkup from './file-editor.html?raw';
import { readChosenFile } from './files';
import { Picker } from './picker';
import pickerMarkup from './picker.html?raw';
import textMarkup from './text-control.html?raw';
import { inputAttributes, TypedText } from './typed-text';
import editorMarkup from './value-editor.html?raw';
import valueMarkup from './value.html?raw';

export const editorParts = {
  /** A `<td>` with one field of `$row`. */
  ivifCell: part<{ $row: EditableRow }>(valueMarkup, (scope, element, { ivifCell }) => {
    const field: Field = scope.$eval(ivifCell);
    const { $row } = scope;
    element.dataset.column = field.key;
    bindClasses(scope, element, () =>
      Object.entries(cellClasses($row, field))
        .flatMap(([name, applies]) => (applies ? [name] : []))
        .join(' '),
    );
    return { cell: new Cell($row, field) };
  }),

  ivifValue: part(valueMarkup),

  ivifValueEditor: part<{ cell: Cell }>(editorMarkup, (scope) => {
    const { cell } = scope;
    const { field, row } = cell;
    const typed = new TypedText(
      () => field,
      (value) => (cell.value = value),
    );
    scope.$watch(
      () => cell.value,
      (value) => typed.follow(value),
    );
    typed.follow(cell.value);
    return {
      typed,
      kind:
        field.type === 'boolean' ? 'checkbox' : field.selection ? 'select' : typed.isMultiline ? 'textarea' : 'input',
      attributes: () => ({ ...inputAttributes(field, row.isNew), ...cell.control }),
      chooseOption: (id: string) =>
        (cell.value = field.selection?.options.find((option) => String(option.id) === id)?.id ?? null),
    };
  }),

  /** An input of one line for the scope's `typed`, with a calendar if it is for a date. */
  ivifTextControl: part<{ typed: TypedText }>(textMarkup, (scope, _, attributes) => ({
    calendar: hasCalendar(scope.typed.field()) ? new Calendar(scope.typed) : undefined,
    control: () => scope.$eval(attributes.control),
    classes: () => scope.$eval(attributes.classes),
  })),

  ivifFileEditor: part<{ cell: Cell }>(fileMarkup, ({ cell }, element) => ({
    formatFile,
    formatSize,
    browse: () => element.querySelector('input')?.click(),
    take: (event: Event) => readChosenFile(event, cell.field, (file) => (cell.value = file)),
  })),

  /** `route` and `label` are text, `control` gives the input's attributes, and `on-choose` sees `choice`. */
  ivifPicker: part(pickerMarkup, (scope, element, attributes) => {
    const picker = new Picker({
      source: () => attributes.route,
      label: () => attributes.label ?? '',
      input: () => element.querySelector('input'),
      choose: (choice) => scope.$eval(attributes.onChoose, { choice }),
    });
    scope.$on('$destroy', () => picker.close());
    return { picker, attributes: () => ({ ...scope.$eval(attributes.control), ...picker.attributes }) };
  }),
};
