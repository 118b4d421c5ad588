import type { Directive, Interpolation, TemplateElement, TemplateNode } from '../../model/expressions.js';
import { escapeXml } from '../escape.js';
import { actionsNeededBy, elementMarkup, keepingCell } from '../web/markup.js';
import type { ControllerScript } from './controller-script.js';

/** HTML does not decode entities in these. */
const RAW_TEXT_TAGS = ['script', 'style'];

/** A piece of `<code>` as it goes into its view's template. */
export function codeMarkup(script: ControllerScript, nodes: TemplateNode[]): string {
  const text = (parts: Interpolation): string =>
    parts.map((part) => (typeof part === 'string' ? part : `{{${script.inTemplate(part)}}}`)).join('');
  const content = (children: TemplateNode[], isRaw = false): string =>
    children
      .map((node) =>
        node.kind === 'element' ? element(node) : isRaw ? text(node.parts) : escapeText(text(node.parts)),
      )
      .join('');
  const element = (node: TemplateElement): string => {
    const needs = actionsNeededBy(node);
    const attributes = [
      ...node.attributes.map(({ name, parts }) => attribute(name, text(parts))),
      ...node.directives.map((directive) => attribute(attributeOf(directive), script.inTemplate(directive.expression))),
      ...(needs.length > 0 ? [attribute('ivif-needs', needs.join(' '))] : []),
    ];
    return elementMarkup(node.tag, attributes.join(''), content(node.children, RAW_TEXT_TAGS.includes(node.tag)));
  };
  return content(nodes.map(keepingCell)).trim();
}

function attributeOf(directive: Directive): string {
  if (directive.kind === 'other') return directive.attribute;
  return `ng-${directive.kind === 'event' ? directive.event : directive.kind === 'text' ? 'bind' : directive.kind}`;
}

function attribute(name: string, value: string): string {
  return value ? ` ${name}="${value.replace(/&(?![&\s])|"/g, escapeXml)}"` : ` ${name}`;
}

function escapeText(text: string): string {
  return text.replace(/&(?![&\s])|</g, escapeXml);
}
