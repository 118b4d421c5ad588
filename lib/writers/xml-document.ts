import { posix } from 'node:path';
import { create, fragment } from 'xmlbuilder2';
import { FOLDERS } from '../cartridges/cartridge.js';
import { IVIF_NAMESPACE, IVIF_ROOTS } from '../model/vocabulary/roots.js';

const XSI = 'http://www.w3.org/2001/XMLSchema-instance';

export const INDENT = '    ';

export interface NewElement {
  name: string;
  attributes?: Record<string, string | undefined>;
  children?: NewElement[];
  text?: string;
}

type Builder = ReturnType<typeof create>;

/** The builder escapes an ampersand only where it starts no entity, so `&lt;` would come back as `<`. */
function literally(text: string): string {
  return text.replaceAll('&', '&amp;');
}

function append(parent: Builder, { name, attributes = {}, children = [], text }: NewElement, prefix: string): Builder {
  const element = parent.ele(prefix + name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) element.att(key, literally(value));
  if (text) element.txt(literally(text));
  for (const child of children) append(element, child, prefix);
  return element;
}

/** A model file, which lies one folder down in the model. It points editors at its schema. */
export function documentText(root: keyof typeof IVIF_ROOTS, children: NewElement[]): string {
  const { schema } = IVIF_ROOTS[root];
  const location = `${IVIF_NAMESPACE}${schema} ${posix.relative(`${FOLDERS.model}/folder`, FOLDERS.schemas)}/${schema}.xsd`;
  const document = create({ version: '1.0', encoding: 'utf-8' })
    .ele(IVIF_NAMESPACE + schema, root)
    .att(XSI, 'xsi:schemaLocation', location);
  for (const child of children) append(document, child, '');
  return `${document.end({ prettyPrint: true, indent: INDENT })}\n`;
}

/** An element on its own, for a file that gives its elements `prefix`. */
export function elementText(element: NewElement, indent: string, prefix: string): string {
  const text = append(fragment(), element, '').toString({ prettyPrint: true, indent });
  // In what was just written, every `<` starts a tag.
  return text.replace(/<\/?/g, `$&${prefix}`);
}
