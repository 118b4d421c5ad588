import type { Field, Option } from '../definitions';
import { redrawSoon } from '../framework';
import { isNumberText, isNumeric, normalizeNumber } from '../values/numbers';
import { faultOf } from '../values/validate';
import { GridAddress } from './address';
import type { GridState } from './grid-state';

const TYPING_PAUSE = 300;
const YES_NO = [
  { id: 'true', title: 'Yes' },
  { id: 'false', title: 'No' },
];

/** One input of a filter: what is typed there, which goes into the address once it is valid. */
export class FilterText {
  text: string;
  readonly label: string;
  readonly options?: Pick<Option, 'id' | 'title'>[];
  /** One stretch of typing is one step for the Back button. */
  isRefining = false;
  private readonly name: string;
  private timer?: number;

  constructor(
    private readonly state: GridState,
    private readonly field: Field,
    private readonly end?: 'from' | 'to',
  ) {
    this.name = GridAddress.filterName(field, end);
    this.label = `Filter ${field.title}${end ? ` ${end}` : ''}`;
    this.options = field.type === 'boolean' ? YES_NO : field.selection?.options;
    this.text = this.applied;
  }

  get applied(): string {
    return this.state.address().text(this.name);
  }

  get isValid(): boolean {
    const { field, wanted } = this;
    if (wanted === '' || !(isNumeric(field) || field.type === 'uuid')) return true;
    return ['uuid', 'integer', 'long'].includes(field.type)
      ? !faultOf({ ...field, min: undefined, max: undefined }, wanted)
      : isNumberText(wanted);
  }

  get attributes(): Record<string, string | undefined> {
    const { field, end, label } = this;
    const types: Record<string, string> = { date: 'date', datetime: end ? 'date' : 'datetime-local', time: 'time' };
    const type = types[field.type] ?? (isNumeric(field) ? 'text' : 'search');
    return {
      type,
      max: type === 'date' ? '9999-12-31' : undefined,
      inputmode: isNumeric(field) ? 'decimal' : undefined,
      placeholder: end ? { from: 'Min', to: 'Max' }[end] : 'Filter',
      title: label,
      'aria-label': label,
    };
  }

  async apply(): Promise<void> {
    this.stop();
    if (!this.isValid || this.wanted === this.applied) return;
    if (await this.state.go({ [this.name]: this.wanted || undefined }, this.isRefining))
      this.isRefining = !this.options;
    else this.text = this.applied;
    redrawSoon();
  }

  applySoon(): void {
    this.stop();
    this.timer = window.setTimeout(() => void this.apply(), TYPING_PAUSE);
  }

  /** To be called when the address has changed. */
  follow(): void {
    if (this.timer === undefined && this.applied !== this.wanted) [this.text, this.isRefining] = [this.applied, false];
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private get wanted(): string {
    return isNumeric(this.field) ? normalizeNumber(this.text) : this.text;
  }
}
