import { request, showFailure } from '../api';
import { nextTick, redrawSoon } from '../framework';
import { t } from '../language/texts';
import { settleBeforeSave } from '../rows/settling';

export interface Choice {
  value: unknown;
  label: string | null;
}

interface PickerHost {
  /** The route that lists the records. */
  source(): string;
  /** What is chosen now. */
  label(): string;
  input(): HTMLInputElement | null;
  choose(choice?: Choice): void;
}

const TYPING_PAUSE = 150;
/** As many as the server sends. */
const FULL_LIST = 20;
const LIST_HEIGHT = 280;
let nextId = 0;

/** The one record that has this name; failing that, the one that has it in another case. */
export function exactMatch(choices: Choice[], text: string): Choice | undefined {
  const named = (fold: (name: string) => string): Choice[] =>
    choices.filter(({ label, value }) => fold(String(label || value).trim()) === fold(text.trim()));
  return [named(String), named((name) => name.toLowerCase())].find((found) => found.length === 1)?.[0];
}

/** An input that finds a record by its name. */
export class Picker {
  readonly listId = `choices-${nextId++}`;
  isOpen = false;
  choices?: Choice[];
  active = 0;
  position: Record<string, string> = {};
  /** What the user has typed since the list opened. */
  private typed?: string;
  /** The user has moved to the active choice with the arrow keys. */
  private isPointedAt = false;
  private leaving?: Promise<void>;
  private failure = '';
  private timer?: number;
  /** Ends the search and the listening of an open list. */
  private closing?: AbortController;

  constructor(private readonly host: PickerHost) {}

  get text(): string {
    return this.typed ?? this.host.label();
  }

  get note(): string {
    if (this.failure || !this.choices) return this.failure || t('Searching…');
    return this.choices.length === 0 ? t('No matches') : this.choices.length >= FULL_LIST ? t('Type to find more') : '';
  }

  get attributes(): Record<string, unknown> {
    return {
      role: 'combobox',
      autocomplete: 'off',
      'aria-autocomplete': 'list',
      'aria-expanded': this.isOpen,
      'aria-controls': this.listId,
      'aria-activedescendant': this.isOpen && this.choices?.length ? `${this.listId}-${this.active}` : undefined,
    };
  }

  open(text?: string): void {
    this.close();
    const { signal } = (this.closing = new AbortController());
    [this.isOpen, this.typed, this.choices, this.failure] = [true, text, undefined, ''];
    this.timer = window.setTimeout(() => void this.search(signal), text === undefined ? 0 : TYPING_PAUSE);
    signal.addEventListener(
      'abort',
      settleBeforeSave(() => this.leave()),
    );
    this.place();
    addEventListener('scroll', () => this.place(), { capture: true, signal });
  }

  close(): void {
    clearTimeout(this.timer);
    this.closing?.abort();
    [this.isOpen, this.typed, this.isPointedAt, this.leaving] = [false, undefined, false, undefined];
  }

  choose(choice?: Choice): void {
    this.close();
    this.host.choose(choice);
  }

  onClick(): void {
    if (this.isOpen) return;
    this.host.input()?.select();
    this.open();
  }

  /** Emptying the text clears the relation. Other text chooses the record of that name, or changes nothing. */
  async leave(): Promise<void> {
    const { typed, closing } = this;
    if (typed === undefined || !closing) this.close();
    else if (typed.trim() === '') this.choose();
    else await (this.leaving ??= this.takeExactMatch(typed, closing.signal));
  }

  onKey(event: KeyboardEvent): void {
    const current = this.isOpen ? this.choices?.[this.active] : undefined;
    if (event.key === 'Tab' && current && this.isPointedAt) return this.choose(current);
    if (event.key === 'ArrowDown' && !this.isOpen) this.open();
    else if (!this.isOpen) return;
    else if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      this.isPointedAt = true;
      const count = this.choices?.length || 1;
      void this.activate((this.active + (event.key === 'ArrowDown' ? 1 : count - 1)) % count);
    } else if (event.key === 'Escape') this.close();
    else if (event.key !== 'Enter') return;
    else if (current) this.choose(current);
    event.preventDefault();
  }

  private async takeExactMatch(text: string, signal: AbortSignal): Promise<void> {
    clearTimeout(this.timer);
    this.isOpen = false;
    try {
      // A quick typist has left before the list has come.
      const match = exactMatch(this.choices ?? (await this.find(signal)), text);
      if (match && !signal.aborted) this.host.choose(match);
    } catch (error) {
      if (!signal.aborted) showFailure(error);
    }
    if (!signal.aborted) this.close();
  }

  private find(signal: AbortSignal): Promise<Choice[]> {
    return request<Choice[]>(this.host.source(), { query: { text: this.typed?.trim() }, signal });
  }

  private async search(signal: AbortSignal): Promise<void> {
    try {
      this.choices = await this.find(signal);
      const chosen = this.choices.findIndex(({ label }) => this.typed === undefined && label === this.host.label());
      await this.activate(Math.max(0, chosen));
    } catch (error) {
      if (!signal.aborted) this.failure = (error as Error).message;
    }
  }

  private async activate(index: number): Promise<void> {
    this.active = index;
    await nextTick();
    document.getElementById(`${this.listId}-${index}`)?.scrollIntoView({ block: 'nearest' });
  }

  /** The list is fixed to the window, since a table that scrolls would cut it off. */
  private place(): void {
    const box = this.host.input()?.getBoundingClientRect();
    if (!box) return;
    const opensUpwards = innerHeight - box.bottom < LIST_HEIGHT && box.top > LIST_HEIGHT;
    const edge: Record<string, string> = opensUpwards
      ? { bottom: `${innerHeight - box.top + 2}px` }
      : { top: `${box.bottom + 2}px` };
    this.position = { ...edge, left: `${box.left}px`, minWidth: `${box.width}px`, maxHeight: `${LIST_HEIGHT}px` };
    redrawSoon();
  }
}
