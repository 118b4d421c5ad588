import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { simpleName } from '../../support/names.js';
import { ElementReader } from '../xml/element-reader.js';
import { changedElement, type XmlElement } from '../xml/parse.js';
import { type AxelorModule, readModule } from './module.js';
import { readSequence, type Sequences } from './sequences.js';

/** Changing these would change what the first module stores. */
const FIXED_ATTRIBUTES = new Set([
  'ref',
  'mappedBy',
  'column',
  'column2',
  'table',
  'transient',
  'tz',
  'json',
  'initParam',
  'extends',
  'numeric',
]);

/** Children that a later declaration of the same name changes. All others are added. */
const OVERRIDABLE =
  /^(string|boolean|integer|long|decimal|date|time|datetime|binary|enum|uuid|(one|many)-to-(one|many)|item)$/;

export interface Declared {
  element: XmlElement;
  module: AxelorModule;
}

/** By kind and full name, as in `entity com.example.db.Boat`. */
export function mergeAll(
  roots: XmlElement[],
  diagnostics: Diagnostics,
  sequences: Sequences = new Map(),
): Map<string, Declared> {
  const declared = new Map<string, Declared>();
  for (const root of roots) {
    ElementReader.read(root, diagnostics, 'warn', (reader) => {
      const module = reader.child('module', (child) => readModule(child, root));
      if (!root.children.some(({ name }) => name === 'module')) {
        diagnostics.report(
          'missing-attribute',
          root.nameSpan,
          '<domain-models> needs a <module name="…" package="…"/>',
        );
      }
      reader.children('sequence', (sequence) => readSequence(sequence, sequences));
      reader.children(['entity', 'enum'], (child) => {
        const name = child.string('name') ?? '';
        child.skip();
        if (!module) return diagnostics.excuse(name);
        const key = `${child.name} ${module.package.value}.${name}`;
        const first = declared.get(key);
        const element = mergeDeclarations(
          first?.element ?? changedElement(child.element, { children: [] }),
          child.element,
          diagnostics,
        );
        declared.set(key, { element, module: first?.module ?? module });
      });
    });
  }
  return declared;
}

/** Adds a later declaration of an entity or an enum to the first. A field that comes twice in one is merged too. */
export function mergeDeclarations(first: XmlElement, later: XmlElement, diagnostics: Diagnostics): XmlElement {
  const nameOf = (element: XmlElement): string | undefined => element.attributes.get('name')?.text.value;
  const namesRecord = (element: XmlElement): boolean => element.attributes.get('namecolumn')?.text.value === 'true';
  const children = later.children.some(namesRecord)
    ? first.children.map((child) => without(child, 'namecolumn'))
    : [...first.children];

  for (const child of later.children) {
    const index = children.findIndex((other) => OVERRIDABLE.test(other.name) && nameOf(other) === nameOf(child));
    const earlier = children[index];
    if (!earlier || !OVERRIDABLE.test(child.name)) children.push(child);
    else if (earlier.name === child.name) children[index] = override(earlier, child, diagnostics);
    else {
      const message = `"${nameOf(child) ?? ''}" was first declared as <${earlier.name}>, and cannot become <${child.name}>`;
      diagnostics.report('override-ignored', child.nameSpan, message);
    }
  }
  return changedElement(override(first, later, diagnostics), { children });
}

function override(earlier: XmlElement, later: XmlElement, diagnostics: Diagnostics): XmlElement {
  const attributes = new Map(earlier.attributes);
  for (const [name, attribute] of later.attributes) {
    const [was, wanted] = [earlier.attributes.get(name)?.text.value, attribute.text.value];
    const unchanged = simpleName(was ?? 'false') === simpleName(wanted);
    if (name === 'name' || (FIXED_ATTRIBUTES.has(name) && unchanged)) continue;
    // Which module comes first is only known from the files' order, so any module may name the table or the parent.
    const isOpen = was === undefined && earlier.name === 'entity';
    if (!FIXED_ATTRIBUTES.has(name) || isOpen) attributes.set(name, attribute);
    else {
      const first = was === undefined ? 'was first declared without it' : `was first declared with "${was}"`;
      const message = `${name}="${wanted}" is ignored: "${earlier.attributes.get('name')?.text.value ?? ''}" ${first}`;
      diagnostics.report('override-ignored', attribute.text.span, message);
    }
  }
  const { text, inner } = later.text.trim() ? later : earlier;
  return changedElement(earlier, { attributes, text, inner });
}

function without(element: XmlElement, attribute: string): XmlElement {
  return changedElement(element, {
    attributes: new Map([...element.attributes].filter(([name]) => name !== attribute)),
  });
}
