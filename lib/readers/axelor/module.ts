import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, type Span, type Text } from '../../diagnostics/source.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { ElementReader } from '../xml/element-reader.js';
import type { XmlElement } from '../xml/parse.js';

export interface AxelorModule {
  name: string;
  package: Text;
  tablePrefix: string;
  /** It is in the namespace of Axelor's first versions. */
  isEarly: boolean;
}

export function readModule(element: ElementReader, root: XmlElement): AxelorModule | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  notApplied(element, { 'repo-package': 'there are services instead of repositories' });
  const prefix = element.string('table-prefix') ?? name.value.replace(/\W/g, '_');
  return {
    name: name.value,
    package: element.text('package') ?? plainText(`${name.value}.db`, name.span),
    tablePrefix: (prefix.endsWith('_') ? prefix : `${prefix}_`).toUpperCase(),
    isEarly: Object.values(root.values).includes('http://apps.axelor.com/xml/ns/domain-models'),
  };
}

/** Warns of each of these attributes that asks for something, and says what happens instead. */
export function notApplied(element: ElementReader, outcomes: Record<string, string>): void {
  for (const [name, outcome] of Object.entries(outcomes)) {
    const text = element.text(name);
    if (!text || text.value === 'false' || text.value === 'none') continue;
    element.diagnostics.report('not-applied', text.span, `"${name}" relies on Axelor's runtime: ${outcome}`);
  }
}

/** Whether the project goes on without something that it says here, which then gets a warning. */
export function keepsEarlier(
  earlier: readonly EarlierDefault[],
  name: EarlierDefault,
  span: Span,
  diagnostics: Diagnostics,
): boolean {
  if (!earlier.includes(name)) return false;
  diagnostics.report('not-applied', span, `this has no effect while .yo-rc.json lists "${name}"`);
  return true;
}

/** Axelor's names in the database start a new word at every capital, except inside a leading run of them. */
export function underscored(name: string): string {
  return name
    .replace(/([A-Z]+)([A-Z][a-z])/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
}
