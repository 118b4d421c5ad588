import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Text } from '../../../diagnostics/source.js';
import { isDefined } from '../../../support/collections.js';
import type { XmlElement } from '../../xml/parse.js';
import { childrenOf, isSet, leaveOut, leaveOutBehaviour, numberOf, rolesOf, valueOf } from './elements.js';
import type { ViewFiles } from './view-files.js';

/** A `<menuitem>` that opens a list of records. */
export interface MenuEntry {
  item: XmlElement;
  action: XmlElement;
  title: string;
  /** The titles of the items above it. */
  group?: string;
  rank: string;
  roles: Text[];
}

/** The views of an action in whose place a grid can stand. */
const LISTS = ['grid', 'form', 'cards', 'kanban'];
/** Added to an `order`, which may be negative, so that it sorts as text. */
const ORDER_OFFSET = 5_000_000_000;

export function menuEntries({ menuItems, actions }: ViewFiles, diagnostics: Diagnostics): MenuEntry[] {
  const entries = [...menuItems.values()].flatMap((item): MenuEntry[] => {
    const above = new Set([item]);
    for (const each of above) above.add(menuItems.get(valueOf(each, 'parent') ?? '') ?? each);
    const trail = [...above].reverse();
    const name = valueOf(item, 'action');
    if (trail.some((each) => isSet(each, 'hidden') || valueOf(each, 'left') === 'false')) return [];
    leaveOutBehaviour(item, diagnostics);
    if (name === undefined) return [];
    const action = actions.get(name);
    const types = action ? childrenOf(action, 'view').map((view) => valueOf(view, 'type') ?? '') : [];
    if (!action || (types.length > 0 && !types.some((type) => LISTS.includes(type)))) {
      diagnostics.leaveOut('menu item', item.nameSpan, `${name} opens no list of records`);
      return [];
    }
    const groups = trail.slice(0, -1);
    return [
      {
        item,
        action,
        title: titleOf(item),
        group: groups.map(titleOf).join(' / ') || undefined,
        // "!" sorts before "/", so that the entries of a group come before the groups inside it.
        rank: `${groups.map((each) => orderOf(each) + titleOf(each)).join('/')}!${orderOf(item)}`,
        roles: trail.map(rolesOf).findLast((roles) => roles.length > 0) ?? [],
      },
    ];
  });
  const used = new Set(entries.map(({ action }) => action));
  for (const action of actions.values()) if (!used.has(action)) leaveOut(action, diagnostics);
  return entries;
}

function titleOf(item: XmlElement): string {
  return [valueOf(item, 'title'), valueOf(item, 'name')].find(isDefined) ?? '';
}

function orderOf(item: XmlElement): string {
  return String((numberOf(item, 'order') ?? 0) + ORDER_OFFSET);
}
