import { request } from '../api';
import type { Field, FormDefinition, Values } from '../definitions';
import { t } from '../language/texts';
import { formatDate } from '../values/date-format';
import { formatValue } from '../values/format';

interface FieldChange {
  field: string;
  from?: unknown;
  to?: unknown;
  fromLabel?: string | null;
  toLabel?: string | null;
  secret?: boolean;
}

interface ItemChange {
  collection: string;
  key: unknown;
  label: string | null;
  kind: keyof typeof ITEM_VERBS;
  changes: FieldChange[];
}

interface Entry {
  at: string;
  by: string | null;
  kind: keyof typeof VERBS;
  changes: FieldChange[];
  items: ItemChange[];
}

/** A side is undefined where the record or the item did not exist, and both are for a password. */
export interface ShownChange {
  title: string;
  from?: string;
  to?: string;
}

export interface ShownEntry {
  at: string;
  time: string;
  user: string;
  verb: string;
  changes: ShownChange[];
  items: { title: string; changes: ShownChange[] }[];
}

const VERBS = { create: () => t('created it'), update: () => t('changed it'), delete: () => t('deleted it') };
const ITEM_VERBS = {
  add: (title: string, name: string) => t('{title}: added {name}', { title, name }),
  update: (title: string, name: string) => t('{title}: changed {name}', { title, name }),
  remove: (title: string, name: string) => t('{title}: removed {name}', { title, name }),
};
const PAGE = 20;

/** The history of the record that a form shows, in words. */
export class HistoryState {
  entries?: ShownEntry[];
  total = 0;
  failure = '';
  private asked = 0;

  constructor(private readonly form: FormDefinition) {}

  /** The newest entries, or with `offset` those that follow the ones that are shown. */
  async load(key: Values, offset = 0): Promise<void> {
    const asked = ++this.asked;
    this.failure = '';
    try {
      const { results, total } = await request<{ results: Entry[]; total: number }>(`${this.form.name}/history`, {
        query: { key, limit: PAGE, offset },
      });
      if (asked !== this.asked) return;
      this.entries = [...(this.entries ?? []).slice(0, offset), ...results.map((entry) => this.show(entry))];
      this.total = total;
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  private show({ at, by, kind, changes, items }: Entry): ShownEntry {
    return {
      at,
      time: formatDate('datetime', at),
      user: by ?? t('The application'),
      verb: VERBS[kind](),
      changes: showChanges(changes, kind, this.form.fields),
      items: items.map((item) => this.showItem(item)),
    };
  }

  private showItem({ collection, key, label, kind, changes }: ItemChange): ShownEntry['items'][number] {
    const definition = this.form.collections?.find((each) => each.key === collection);
    // A record without a display name is named by its key, which says less than the values of a whole item.
    const isNamed = label !== null && label !== String(key);
    const name = isNamed
      ? label
      : kind === 'update' || changes.length === 0
        ? t('no. {key}', { key: String(key) })
        : t('one');
    return {
      title: ITEM_VERBS[kind](definition?.title ?? collection, name),
      changes: showChanges(changes, kind, definition?.rows?.columns),
    };
  }
}

/** A field that the form does not draw is left out. */
function showChanges(changes: FieldChange[], kind: string, fields: Field[] = []): ShownChange[] {
  return changes.flatMap(({ field: key, from, to, fromLabel, toLabel, secret }) => {
    const field = fields.find((each) => each.key === key);
    if (!field) return [];
    if (secret) return [{ title: field.title }];
    return [
      {
        title: field.title,
        from: kind === 'create' || kind === 'add' ? undefined : textOf(field, from, fromLabel),
        to: kind === 'delete' || kind === 'remove' ? undefined : textOf(field, to, toLabel),
      },
    ];
  });
}

function textOf(field: Field, value: unknown, label?: string | null): string {
  return label ?? formatValue(field, { [field.key]: value });
}
