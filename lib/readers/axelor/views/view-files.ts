import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import { groupBy } from '../../../support/collections.js';
import type { XmlElement } from '../../xml/parse.js';
import { isOverride, isSet, leaveOut, textOf, valueOf } from './elements.js';
import { extended } from './extensions.js';

/** What all `<object-views>` files declare, by name, after one module has replaced or extended another's. */
export interface ViewFiles {
  grids: Map<string, XmlElement>;
  forms: Map<string, XmlElement>;
  menuItems: Map<string, XmlElement>;
  actions: Map<string, XmlElement>;
  /** Each declaration adds to those before it. */
  selections: Map<string, XmlElement[]>;
}

const READ = ['grid', 'form', 'menuitem', 'action-view', 'selection'];

export function gatherViews(roots: XmlElement[], diagnostics: Diagnostics): ViewFiles {
  const all = roots.flatMap(({ children }) => children);
  const isRead = (element: XmlElement): boolean => READ.includes(element.name) && element.attributes.has('name');
  for (const element of all) if (!isRead(element)) leaveOut(element, diagnostics);
  // The files' order need not be that of the modules.
  const ordered = all.filter(isRead).toSorted((a, b) => Number(isOverride(a)) - Number(isOverride(b)));
  const byName = (kind: string): Map<string, XmlElement[]> =>
    groupBy(
      ordered.filter(({ name }) => name === kind),
      (element) => valueOf(element, 'name') ?? '',
    );
  const settled = (kind: string): Map<string, XmlElement> =>
    new Map(
      [...byName(kind)].flatMap(([name, namesakes]) => {
        const extensions = namesakes.filter((element) => isSet(element, 'extension'));
        const whole = namesakes.filter((element) => !extensions.includes(element));
        const base = whole.findLast((element) => !textOf(element, 'groups')) ?? whole.at(-1);
        if (base) return [[name, extended(base, extensions, diagnostics)]];
        for (const { nameSpan } of extensions)
          diagnostics.leaveOut('extension', nameSpan, `there is no ${kind} ${name}`);
        return [];
      }),
    );
  return {
    grids: settled('grid'),
    forms: settled('form'),
    menuItems: settled('menuitem'),
    actions: settled('action-view'),
    selections: byName('selection'),
  };
}
