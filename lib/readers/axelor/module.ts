import { plainText, type Text } from '../../diagnostics/source.js';
import type { ElementReader } from '../xml/element-reader.js';

export interface AxelorModule {
  name: string;
  package: Text;
  tablePrefix: string;
}

export function readModule(element: ElementReader): AxelorModule | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  notApplied(element, { 'repo-package': 'there are services instead of repositories' });
  const prefix = element.string('table-prefix') ?? name.value.replace(/\W/g, '_');
  return {
    name: name.value,
    package: element.text('package') ?? plainText(`${name.value}.db`, name.span),
    tablePrefix: (prefix.endsWith('_') ? prefix : `${prefix}_`).toUpperCase(),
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

/** Axelor's names in the database start a new word at every capital, except inside a leading run of them. */
export function underscored(name: string): string {
  return name
    .replace(/([A-Z]+)([A-Z][a-z])/g, '$1_$2')
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .toLowerCase();
}
