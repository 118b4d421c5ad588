import { actionsIn, type TemplateElement, type TemplateNode } from '../../model/expressions.js';

const VOID_TAGS = 'area base br col embed hr img input link meta source track wbr'.split(' ');
const VISIBILITY = ['if', 'show', 'hide'];

/** The actions that a link or a button leads to. It is hidden from a user who may not use them. */
export function actionsNeededBy({ tag, directives }: TemplateElement): string[] {
  return ['a', 'button'].includes(tag)
    ? directives.flatMap((directive) => (directive.kind === 'event' ? actionsIn(directive.expression) : []))
    : [];
}

export function elementMarkup(tag: string, attributes: string, content: string): string {
  return VOID_TAGS.includes(tag) ? `<${tag}${attributes} />` : `<${tag}${attributes}>${content}</${tag}>`;
}

/** A cell that vanished would shift its neighbours under the wrong titles, so it is its content that does. */
export function keepingCell(node: TemplateNode): TemplateNode {
  if (node.kind !== 'element' || node.tag !== 'td' || !node.directives.some(({ kind }) => VISIBILITY.includes(kind)))
    return node;
  const own = node.directives.filter(({ kind }) => !VISIBILITY.includes(kind) && kind !== 'text');
  const inner: TemplateElement = {
    kind: 'element',
    tag: 'div',
    attributes: [],
    directives: node.directives.filter((directive) => !own.includes(directive)),
    children: node.children,
  };
  return { ...node, directives: own, children: [inner] };
}
