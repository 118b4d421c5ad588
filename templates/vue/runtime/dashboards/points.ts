import { locale, t } from '../language/texts';
import type { Address } from '../navigation';
import { formatValue, labelKey } from '../values/format';
import { formatNumber } from '../values/numbers';
import type { Board } from './board';
import type { Chart, Figure, Group, Total } from './definitions';

/** One value of a chart, as it is shown. */
export interface Point {
  label: string;
  /** Near enough to draw. */
  value: number | null;
  /** Exact, with the unit. */
  text: string;
  /** It stands for the rows that are in no group. */
  isRest: boolean;
  address?: Address;
}

export function formatTotal({ number: { type, scale = 0 } }: Figure | Chart, value: Total['value']): string {
  if (value === null) return '–';
  // The last digits of a sum of floats are noise.
  const shown = type === 'float' || type === 'double' ? Number(value).toPrecision(type === 'float' ? 7 : 12) : value;
  return formatNumber(shown, { places: Math.min(scale, 2), grouped: true });
}

export function nameOfAggregate({ aggregate }: Chart): string {
  return { count: t('Count'), sum: t('Sum'), average: t('Average'), min: t('Lowest'), max: t('Highest') }[aggregate];
}

export function pointsOf(board: Board, chart: Chart, groups: Group[]): Point[] {
  return withEveryOption(chart, groups).map((group) => {
    const [label, { value, rows, filter }] = [labelOf(chart, group), group];
    const about = t('{title}: {group}', { title: chart.title, group: label });
    return {
      label,
      value: value === null ? null : Number(value),
      text: [formatTotal(chart, value), value !== null && chart.unit].filter(Boolean).join('\u00a0'),
      isRest: group.kind !== 'group',
      address: rows > 0 ? board.rowsAddress(chart, filter, about) : undefined,
    };
  });
}

/** The options of a selection keep their order and their colours, also while some have no rows. */
function withEveryOption({ group: { selection }, aggregate }: Chart, groups: Group[]): Group[] {
  if (!selection || groups.length === 0 || groups.some(({ kind }) => kind === 'others')) return groups;
  const empty = { kind: 'group', value: ['count', 'sum'].includes(aggregate) ? 0 : null, rows: 0, filter: {} } as const;
  const options = selection.options.map(
    ({ id }): Group => groups.find(({ key }) => String(key) === String(id)) ?? { ...empty, key: id },
  );
  return [...options, ...groups.filter((group) => !options.includes(group))];
}

function labelOf({ group: field, byMonth }: Chart, { kind, key, label }: Group): string {
  if (kind !== 'group')
    return {
      none: byMonth ? t('No date') : t('Not set'),
      others: t('Others'),
      earlier: t('Earlier'),
      later: t('Later'),
    }[kind];
  if (!byMonth) return formatValue(field, { [field.key]: key, [labelKey(field.key)]: label }) || '–';
  const format = new Intl.DateTimeFormat(locale(), {
    month: 'short',
    year: 'numeric',
    calendar: 'gregory',
    timeZone: 'UTC',
  });
  return format.format(new Date(`${String(key)}-01T00:00Z`));
}
