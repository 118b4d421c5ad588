import type { Field } from '../definitions';
import { toInstant, toLocalInput } from '../values/dates';
import { isNumeric, parseNumber } from '../values/numbers';
import { INCOMPLETE } from '../values/validate';

const INPUT_TYPES: Record<string, string> = { date: 'date', time: 'time', datetime: 'datetime-local' };
const LAST_VALUES: Record<string, string> = { date: '9999-12-31', datetime: '9999-12-31T23:59' };

export function inputAttributes(field: Field, isNew: boolean): Record<string, unknown> {
  return {
    type: field.password ? 'password' : (INPUT_TYPES[field.type] ?? 'text'),
    max: LAST_VALUES[field.type],
    maxlength: field.type === 'character' ? 1 : undefined,
    inputmode: isNumeric(field) ? 'decimal' : undefined,
    autocomplete: field.password ? 'new-password' : 'off',
    placeholder: field.password && !isNew ? 'Unchanged' : undefined,
  };
}

/** The text of an input is kept apart from its value, so that "1." is not rewritten to "1" while it is being typed. */
export class TypedText {
  text = '';
  private lastTyped: unknown;

  constructor(
    private readonly field: () => Field,
    private readonly edit: (value: unknown) => void,
  ) {}

  /** To be called with the value at first, and whenever it changes. */
  follow(value: unknown): void {
    if (value !== this.lastTyped || value === undefined) this.text = toText(this.field(), value);
    this.lastTyped = undefined;
  }

  onInput({ target }: Event): void {
    const input = target as HTMLInputElement;
    if (input.value === this.text && input.value !== '') return;
    this.text = input.value;
    this.edit((this.lastTyped = input.validity.badInput ? INCOMPLETE : fromText(this.field(), input.value)));
  }

  /** A date that is only partly filled in gives no input event. */
  onBlur(event: Event): void {
    if (this.field().type in INPUT_TYPES) this.onInput(event);
  }
}

function toText({ type, scale }: Field, shown: unknown): string {
  if (shown === INCOMPLETE && type in INPUT_TYPES) return '';
  if (type === 'datetime') return toLocalInput(shown);
  if (type === 'time') return String(shown ?? '').replace(/^(\d\d:\d\d):00$/, '$1');
  const places = Math.min(scale ?? 0, 2);
  return typeof shown === 'number' && Number(shown.toFixed(places)) === shown
    ? shown.toFixed(places)
    : String(shown ?? '');
}

function fromText(field: Field, typed: string): unknown {
  if (isNumeric(field)) return parseNumber(typed);
  if (typed === '') return null;
  return field.type === 'datetime' ? toInstant(typed) : field.type === 'time' ? typed.padEnd(8, ':00') : typed;
}
