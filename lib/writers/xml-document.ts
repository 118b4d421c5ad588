import { create, fragment } from 'xmlbuilder2';

export const INDENT = '    ';

export interface NewElement {
  name: string;
  attributes?: Record<string, string | undefined>;
  children?: NewElement[];
  text?: string;
}

type Builder = ReturnType<typeof create>;

function append(parent: Builder, { name, attributes = {}, children = [], text }: NewElement, prefix: string): Builder {
  const given = Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const element = parent.ele(prefix + name, Object.fromEntries(given));
  if (text) element.txt(text);
  for (const child of children) append(element, child, prefix);
  return element;
}

export function documentText(root: string, namespace: string, children: NewElement[]): string {
  const document = create({ version: '1.0', encoding: 'utf-8' }).ele(`http://www.iorga.com/xml/ns/${namespace}`, root);
  for (const child of children) append(document, child, '');
  return `${document.end({ prettyPrint: true, indent: INDENT })}\n`;
}

/** An element on its own, for a file that gives its elements `prefix`. */
export function elementText(element: NewElement, indent: string, prefix: string): string {
  const text = append(fragment(), element, '').toString({ prettyPrint: true, indent });
  // In what was just written, every `<` starts a tag.
  return text.replace(/<\/?/g, `$&${prefix}`);
}
