import type { Field, Option } from '../definitions';
import { TypedText } from '../editors/typed-text';
import { reactive, redrawSoon } from '../framework';
import { t } from '../language/texts';
import { isTemporal } from '../values/dates';
import { isNumeric, plainNumber } from '../values/numbers';
import { isUnfinished } from '../values/unreadable';
import { faultOf, sentence } from '../values/validate';
import { GridAddress, SEARCH } from './address';
import type { GridState } from './grid-state';

const TYPING_PAUSE = 300;
const yesOrNo = (): Pick<Option, 'id' | 'title'>[] => [
  { id: 'true', title: t('Yes') },
  { id: 'false', title: t('No') },
];

/** One input of a filter. What is typed there goes into the address once it is valid, as the server writes it. */
export class FilterText {
  readonly typed: TypedText;
  readonly label: string;
  readonly options?: Pick<Option, 'id' | 'title'>[];
  /** One stretch of typing is one step for the Back button. */
  isRefining = false;
  private timer?: number;

  private constructor(
    private readonly state: GridState,
    field: Field,
    private readonly end: 'from' | 'to' | undefined,
    onEdit: () => void,
    private readonly name = GridAddress.filterName(field, end),
  ) {
    // The limits of a field do not hold for what it is compared with, and a range of instants is given in days.
    const type = field.type === 'datetime' && end ? 'date' : field.type;
    this.typed = new TypedText(() => ({ key: field.key, title: field.title, type }), onEdit);
    const { title } = field;
    this.label = !end
      ? t('Filter {title}', { title })
      : end === 'from'
        ? t('Filter {title} from', { title })
        : t('Filter {title} to', { title });
    this.options = field.type === 'boolean' ? yesOrNo() : field.selection?.options;
    this.showApplied();
  }

  static of(state: GridState, field: Field, end?: 'from' | 'to'): FilterText {
    const filter = reactive(new FilterText(state, field, end, () => filter.applySoon())) as FilterText;
    return filter;
  }

  static ofSearch(state: GridState): FilterText {
    const field: Field = { key: SEARCH, title: '', type: 'string' };
    const box = reactive(new FilterText(state, field, undefined, () => box.applySoon(), SEARCH)) as FilterText;
    return box;
  }

  get applied(): string {
    return this.state.address().text(this.name);
  }

  get fault(): string | undefined {
    const fault = isUnfinished(this.typed.value) ? undefined : faultOf(this.typed.field(), this.typed.value);
    return fault && sentence(fault);
  }

  get attributes(): Record<string, unknown> {
    const { end, label, fault } = this;
    const field = this.typed.field();
    return {
      type: isNumeric(field) || isTemporal(field) ? 'text' : 'search',
      inputmode: isNumeric(field) ? 'decimal' : undefined,
      autocomplete: 'off',
      placeholder: !end ? t('Filter') : isNumeric(field) ? { from: t('Min'), to: t('Max') }[end] : undefined,
      title: fault ?? label,
      'aria-label': label,
      'aria-invalid': fault !== undefined,
    };
  }

  choose({ target }: Event): void {
    this.typed.enter((target as HTMLSelectElement).value);
    void this.apply();
  }

  async apply(): Promise<void> {
    this.stop();
    if (faultOf(this.typed.field(), this.typed.value) || this.wanted === this.applied) return;
    if (await this.state.go({ [this.name]: this.wanted || undefined }, this.isRefining))
      this.isRefining = !this.options;
    else this.showApplied();
    redrawSoon();
  }

  /** To be called when the address has changed. */
  follow(): void {
    if (this.timer !== undefined || this.applied === this.wanted) return;
    this.showApplied();
    this.isRefining = false;
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private applySoon(): void {
    this.stop();
    this.timer = window.setTimeout(() => void this.apply(), TYPING_PAUSE);
  }

  private showApplied(): void {
    this.typed.follow(this.applied || null);
  }

  private get wanted(): string {
    const { value } = this.typed;
    return (typeof value === 'number' && plainNumber(value)) || String(value ?? '');
  }
}
