import { plainText, type Text } from '../../diagnostics/source.js';
import type { XmlElement } from '../xml/parse.js';
import { ARGO_TYPES } from './library-types.js';
import type { UmlElement, UmlReference } from './uml.js';

export function attribute(element: XmlElement | undefined, name: string): string | undefined {
  return element?.values[name];
}

export function idOf(element: XmlElement): string {
  return attribute(element, 'xmi.id') ?? attribute(element, 'xmi:id') ?? '';
}

export function attributeText(element: XmlElement, name: string): Text {
  return element.attributes.get(name)?.text ?? plainText('', element.nameSpan);
}

export function contentText(element: XmlElement): Text {
  return plainText(element.text, element.inner ?? element.nameSpan);
}

export function elementOf(element: XmlElement): UmlElement {
  const name = attributeText(element, 'name');
  return { id: idOf(element), name: { ...name, value: name.value.trim() }, stereotypes: new Set(), tags: new Map() };
}

export function descendant(element: XmlElement, name: string): XmlElement | undefined {
  for (const child of element.children) {
    const found = child.name === name ? child : descendant(child, name);
    if (found) return found;
  }
  return undefined;
}

/** What an element stands for: one that it points at, in this file or another, or itself. */
export function referenceOf(element: XmlElement): UmlReference {
  const href = attribute(element, 'href');
  if (href === undefined)
    return { id: attribute(element, 'xmi.idref') ?? attribute(element, 'xmi:idref') ?? idOf(element) };
  // Rational's tools follow the id with the path of what it names: `#id?datatype/String?`.
  const [id = '', described] = href.replace(/.*[|#]/, '').split('?');
  const path =
    described?.replaceAll('/', '::') ??
    attribute(descendant(element, 'referentPath'), 'xmi.value') ??
    attribute(descendant(element, 'referenceExtension'), 'referentPath');
  return {
    id,
    name:
      path?.replace(/.*::/, '') ??
      ARGO_TYPES.get(id.replace(/.*:/, '')) ??
      id.replace(/^\/\/|^[a-z]+-(?=[A-Za-z[\]]+$)/, ''),
  };
}

/** References are written as an attribute of ids, or as elements. */
export function referencesOf(element: XmlElement, name: string, pointers: XmlElement[]): UmlReference[] {
  const ids = attribute(element, name)?.split(/\s+/).filter(Boolean) ?? [];
  return [...ids.map((id) => ({ id })), ...pointers.map(referenceOf)];
}

export function idsOf(references: UmlReference[]): string[] {
  return references.map(({ id }) => id ?? '');
}

export function isMany(upper: string | undefined): boolean {
  return upper === '*' || upper === '-1' || Number(upper) > 1;
}

/** Tools keep rich comments as HTML pages. */
export function plainComment(text: string | undefined): string | undefined {
  const plain = /^\s*<html/i.test(text ?? '')
    ? text?.replace(/<head[^]*<\/head>|<[^>]*>/gi, '').replace(/\s+/g, ' ')
    : text;
  return plain?.trim() || undefined;
}

export function isProfile(name: string): boolean {
  return /^org\.andromda\.profile|^UML Standard Profile$/.test(name);
}

export function subPackage(owner: string, name: string): string {
  return [owner, name.trim().replaceAll('::', '.')].filter(Boolean).join('.');
}
