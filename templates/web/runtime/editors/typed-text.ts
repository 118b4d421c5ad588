import type { Field } from '../definitions';
import { reactive, redrawSoon } from '../framework';
import { t } from '../language/texts';
import { settleBeforeSave } from '../rows/settling';
import { formatDate } from '../values/date-format';
import { dateExample, readDate } from '../values/date-reading';
import { isTemporal } from '../values/dates';
import { formatNumberOf, isNumeric, readNumber } from '../values/numbers';
import { Unreadable } from '../values/unreadable';

/** How long after a key a text counts as still being typed. */
const TYPING_PAUSE = 1200;

export function inputAttributes(field: Field, isNew: boolean): Record<string, unknown> {
  const example = isTemporal(field) ? t('e.g. {example}', { example: dateExample(field.type) }) : undefined;
  return {
    type: field.password ? 'password' : 'text',
    maxlength: field.type === 'character' ? 1 : undefined,
    inputmode: isNumeric(field) ? 'decimal' : undefined,
    autocomplete: field.password ? 'new-password' : 'off',
    placeholder: field.password && !isNew ? t('Unchanged') : example,
  };
}

/** The text of an input is kept apart from its value, so that "1." is not rewritten to "1" while it is being typed. */
export class TypedText {
  text = '';
  value: unknown;
  /** What the input started with. Its text may not say all of its value, such as a fraction of a second. */
  private found?: { text: string; value: unknown };

  constructor(
    readonly field: () => Field,
    private readonly edit: (value: unknown) => void,
  ) {}

  /** An input of one line would drop the line ends that a stored text has. */
  get isMultiline(): boolean {
    const { multiline, type } = this.field();
    return Boolean(multiline || type === 'text' || this.found?.text.includes('\n'));
  }

  /** To be called with the value at first, and whenever it changes. */
  follow(value: unknown): void {
    if (this.found && value === this.value) return;
    [this.text, this.value] = [toText(this.field(), value), value];
    this.found = { text: this.text, value };
  }

  onInput(event: Event): void {
    const { inputType = '', data } = event as Partial<InputEvent>;
    this.enter((event.target as HTMLInputElement).value);
    const isKey = inputType.startsWith('deleteContent') || data?.length === 1;
    if (isKey && this.value instanceof Unreadable) excuseForAMoment(reactive(this.value));
  }

  enter(text: string): void {
    const { found } = this;
    this.text = text;
    this.value = text === found?.text ? found.value : withLineEndsOf(found?.value, fromText(this.field(), text));
    this.edit(this.value);
  }
}

function excuseForAMoment(unreadable: Unreadable): void {
  const finish = (): void => {
    unreadable.isUnfinished = false;
    release();
    redrawSoon();
  };
  const release = settleBeforeSave(finish);
  unreadable.isUnfinished = true;
  setTimeout(finish, TYPING_PAUSE);
}

function toText(field: Field, value: unknown): string {
  if (value == null || value instanceof Unreadable) return value?.text ?? '';
  if (isNumeric(field)) return formatNumberOf(field, value);
  return isTemporal(field) ? formatDate(field.type, value, true) : String(value).replace(/\r\n?/g, '\n');
}

function fromText(field: Field, text: string): unknown {
  if (!isNumeric(field) && !isTemporal(field)) return text === '' ? null : text;
  if (text.trim() === '') return null;
  return isNumeric(field) ? readNumber(field, text) : readDate(field.type, text);
}

/** A browser turns every line end into \n. */
function withLineEndsOf(before: unknown, edited: unknown): unknown {
  const lineEnd = typeof before === 'string' && /\r\n?|\n/.exec(before)?.[0];
  return lineEnd && typeof edited === 'string' ? edited.replaceAll('\n', lineEnd) : edited;
}
