import type { Field } from '../definitions';
import { formatDate } from '../values/date-format';
import { clockOf, clockText } from '../values/dates';
import { Unreadable } from '../values/unreadable';
import type { TypedText } from './typed-text';

export function hasCalendar({ type }: Field): boolean {
  return type === 'date' || type === 'datetime';
}

/**
 * The browser's calendar for the text of a date. The browser's own date input only opens it: that input takes no
 * pasted text, and may order day and month by another locale than the rest of the page.
 */
export class Calendar {
  constructor(private readonly typed: TypedText) {}

  get type(): string {
    return this.typed.field().type === 'date' ? 'date' : 'datetime-local';
  }

  get chosen(): string {
    const { value } = this.typed;
    const text = clockText(value instanceof Unreadable ? undefined : clockOf(value));
    return text.replace(this.type === 'date' ? /T.*/ : /:00$/, '');
  }

  open({ target }: Event): void {
    const editor = (target as Element).closest('.date-editor');
    editor?.querySelector<HTMLElement>('input:not([hidden])')?.focus();
    editor?.querySelector<HTMLInputElement>('input[hidden]')?.showPicker();
  }

  onKey(event: KeyboardEvent): void {
    if (!event.altKey || event.key !== 'ArrowDown') return;
    event.preventDefault();
    this.open(event);
  }

  onChoice({ target }: Event): void {
    const { value } = target as HTMLInputElement;
    this.typed.enter(value && formatDate(this.typed.field().type, value, true));
  }
}
