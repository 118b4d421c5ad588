import type { XmlElement } from '../readers/xml/parse.js';
import type { ModelEdit } from './model-edit.js';
import type { NewElement } from './xml-document.js';
import { XmlEditor } from './xml-editor.js';

/** The titles of a tab and of a section. With both, the section is on the tab. */
export interface FormPlace {
  tab?: string;
  section?: string;
}

export function isGroup({ name }: XmlElement): boolean {
  return name === 'tab' || name === 'section';
}

/** The tabs and sections of a form, at any depth. */
export function groupsIn({ children }: XmlElement): XmlElement[] {
  return children.filter(isGroup).flatMap((group) => [group, ...groupsIn(group)]);
}

export function grouped(fields: NewElement[], { tab, section }: FormPlace): NewElement[] {
  const inner = section ? [{ name: 'section', attributes: { title: section }, children: fields }] : fields;
  return tab ? [{ name: 'tab', attributes: { title: tab }, children: inner }] : inner;
}

/** Adds the tab and the section too, where the form lacks them. A section that is named alone is found on any tab. */
export function addFields(edit: ModelEdit, form: XmlElement, fields: NewElement[], place: FormPlace): void {
  const find = (holder: XmlElement, kind: keyof FormPlace): XmlElement | undefined =>
    groupsIn(holder).find(({ name, values }) => name === kind && values.title?.trim() === place[kind]);
  const tab = find(form, 'tab');
  const section = place.tab && !tab ? undefined : find(tab ?? form, 'section');
  const children = section ? fields : grouped(fields, tab ? { section: place.section } : place);
  const holder = section ?? tab ?? form;
  // A field joins the fields, and a tab the tabs.
  const hasItsKind = holder.children.some(({ name }) => name === children[0]?.name);
  new XmlEditor(edit, holder).addChildren(children, ({ name }) => !hasItsKind || name === children[0]?.name);
}

/** Erases these fields, and the groups that they leave empty. It gives them as they were written, by their paths. */
export function takeFields(edit: ModelEdit, form: XmlElement, paths: string[]): Map<string, NewElement> {
  const copy = ({ name, values, children }: XmlElement): NewElement => ({
    name,
    attributes: { ...values },
    children: children.map(copy),
  });
  const taken = new Map<string, NewElement>();
  const erased = (element: XmlElement): XmlElement[] => {
    const path = element.values.ref?.trim() ?? '';
    if (element.name === 'field' && paths.includes(path)) taken.set(path, copy(element));
    if (!isGroup(element)) return taken.has(path) ? [element] : [];
    const inside = element.children.flatMap(erased);
    return inside.length > 0 && element.children.every((child) => inside.includes(child)) ? [element] : inside;
  };
  for (const { span } of form.children.flatMap(erased)) edit.erase(span);
  return taken;
}
