import type { Diagnostics } from '../../../diagnostics/diagnostics.js';
import type { Text } from '../../../diagnostics/source.js';
import type { XmlElement } from '../../xml/parse.js';

// Views have hundreds of attributes that only style a widget, so they are not read with an `ElementReader`, which would
// warn of each.

export function textOf(element: XmlElement, attribute: string): Text | undefined {
  const text = element.attributes.get(attribute)?.text;
  return text?.value.trim() ? text : undefined;
}

export function valueOf(element: XmlElement, attribute: string): string | undefined {
  return textOf(element, attribute)?.value.trim();
}

export function isSet(element: XmlElement, attribute: string): boolean {
  return valueOf(element, attribute) === 'true';
}

export function numberOf(element: XmlElement, attribute: string): number | undefined {
  const number = Number.parseInt(valueOf(element, attribute) ?? '');
  return Number.isNaN(number) ? undefined : number;
}

export function childrenOf({ children }: XmlElement, ...names: string[]): XmlElement[] {
  return children.filter(({ name }) => names.includes(name));
}

/** Whether it declares a name again: Axelor asks for an `id` of its own then. */
export function isOverride(element: XmlElement): boolean {
  return (valueOf(element, 'id') ?? valueOf(element, 'name')) !== valueOf(element, 'name');
}

/** The roles that stand for Axelor's groups of users. */
export function rolesOf(element: XmlElement): Text[] {
  const groups = textOf(element, 'groups');
  return (groups?.value.match(/[^\s,]+/g) ?? []).map((group) => ({
    value: group === 'admins' ? 'admin' : group,
    span: groups?.span ?? element.nameSpan,
  }));
}

/** By element or attribute, what the warning counts it as. */
const KINDS: [RegExp, string][] = [
  [/^action-script$/, 'script'],
  [/^action-|^on[A-Z]/, 'action'],
  [/^(button|button-group|toolbar|menubar|menu)$/, 'button'],
  [/^(chart|dashboard|custom|panel-dashlet|tree|calendar|gantt|cards|kanban|search|search-filters)$/, 'special view'],
  [/^(if|showIf|hideIf|validIf|readonlyIf|requiredIf|domain|selection-in|hilite)$/, 'condition'],
  [/^(viewer|editor|tooltip|widget)$/, 'widget'],
];

const BEHAVIOUR = /^(on[A-Z]\w+|if|showIf|hideIf|validIf|domain|selection-in|widget)$/;

function kindOf(name: string): string {
  return KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'other element';
}

export function leaveOut(element: XmlElement, diagnostics: Diagnostics): void {
  if (element.name === 'spacer' || element.name === 'separator') return;
  const name = valueOf(element, 'name');
  diagnostics.leaveOut(kindOf(element.name), element.nameSpan, `<${element.name}>${name ? ` ${name}` : ''}`);
}

/** Counts the attributes that make Axelor's client do something. */
export function leaveOutBehaviour(element: XmlElement, diagnostics: Diagnostics, ...more: string[]): void {
  for (const [name, { nameSpan }] of element.attributes)
    if (BEHAVIOUR.test(name) || more.includes(name)) diagnostics.leaveOut(kindOf(name), nameSpan, `"${name}"`);
}
