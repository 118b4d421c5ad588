import {
  type Directive,
  type Expression,
  type Interpolation,
  partsOf,
  type TemplateElement,
  type TemplateNode,
} from '../../model/expressions.js';
import { escapeXml, scriptString } from '../escape.js';
import { render } from '../templates.js';
import { Script, variableName } from './script.js';

const VOID_TAGS = [
  'area',
  'base',
  'br',
  'col',
  'embed',
  'hr',
  'img',
  'input',
  'link',
  'meta',
  'source',
  'track',
  'wbr',
];
const VISIBILITY = ['if', 'show', 'hide'];

export function actionsIn(expression: Expression | undefined): string[] {
  return expression ? partsOf(expression).flatMap((part) => (part.kind === 'action' ? [part.action] : [])) : [];
}

/** The Vue component for a piece of `<code>`. */
export function codeComponent(nodes: TemplateNode[]): string {
  const script = new Script();
  const markup = new MarkupWriter(script).nodes(nodes.map(keepingCell)).trim();
  return render('vue/Code.vue', { imports: script.imports, markup });
}

/** A cell that vanished would shift its neighbours under the wrong titles, so it is its content that does. */
function keepingCell(node: TemplateNode): TemplateNode {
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

class MarkupWriter {
  constructor(private readonly script: Script) {}

  nodes(nodes: TemplateNode[]): string {
    return nodes.map((node) => (node.kind === 'element' ? this.element(node) : this.text(node.parts))).join('');
  }

  private text(parts: Interpolation): string {
    const literal = (part: string): string =>
      escapeXml(part)
        .replaceAll('{', '&#123;')
        .replace(/\n[ \t]*/g, '\n  ');
    return parts
      .map((part) => (typeof part === 'string' ? literal(part) : `{{ ${this.script.write(part)} }}`))
      .join('');
  }

  private element(element: TemplateElement): string {
    const { tag, directives, children } = element;
    const attributes = [...this.attributes(element)]
      .map(([name, value]) => ` ${name}="${value.replace(/&(?=#?\w+;)|"/g, escapeXml)}"`)
      .join('');
    const content = directives.some(({ kind }) => kind === 'text') ? '' : this.nodes(children);
    const markup = VOID_TAGS.includes(tag) ? `<${tag}${attributes} />` : `<${tag}${attributes}>${content}</${tag}>`;
    const repeat = directives.find((directive) => directive.kind === 'repeat');
    if (!repeat) return markup;
    const variables = [repeat.item, ...(repeat.key ? [repeat.key] : []), '$index'].map(variableName).join(', ');
    return `<template v-for="(${variables}) in ${escapeXml(this.script.write(repeat.expression))}" :key="$index">${markup}</template>`;
  }

  private attributes({ tag, attributes, directives }: TemplateElement): Map<string, string> {
    const written = new Map<string, string>();
    const add = (name: string, value: string): void => {
      const earlier = written.get(name);
      const isList = name === ':class' || name === ':style';
      written.set(
        name,
        earlier === undefined || name.startsWith('@')
          ? value
          : isList
            ? `[${earlier}, ${value}]`
            : `(${earlier}) && (${value})`,
      );
    };
    for (const { name, parts } of attributes) {
      if (parts.every((part) => typeof part === 'string')) written.set(name, parts.join(''));
      else
        add(
          `:${name}`,
          name === 'href'
            ? `${this.script.importRuntime('safeUrl')}(${interpolated(this.script, parts)})`
            : interpolated(this.script, parts),
        );
    }
    const isTyped =
      tag === 'textarea' || (tag === 'input' && !['checkbox', 'radio'].includes(written.get('type') ?? ''));
    for (const directive of directives) {
      if (directive.kind !== 'repeat') add(...this.directive(directive, isTyped));
      const actions =
        directive.kind === 'event' && ['a', 'button'].includes(tag) ? actionsIn(directive.expression) : [];
      for (const action of actions) add('v-if', `row.can(${scriptString(action)})`);
    }
    return written;
  }

  private directive(directive: Exclude<Directive, { kind: 'repeat' }>, isTyped: boolean): [string, string] {
    const code = this.script.write(directive.expression, directive.kind !== 'model');
    switch (directive.kind) {
      case 'hide':
        return ['v-show', `!${this.script.primary(directive.expression)}`];
      case 'class':
      case 'style':
        return [`:${directive.kind}`, code];
      case 'flag':
        return [`:${directive.attribute}`, `!!${this.script.primary(directive.expression)}`];
      case 'event':
        // AngularJS reports a change at every keystroke.
        return [`@${directive.event === 'change' && isTyped ? 'input' : directive.event}`, `($event) => (${code})`];
      default:
        return [`v-${directive.kind}`, code];
    }
  }
}

/** JavaScript for text with `{{ }}` in it. Joining leaves out null, as AngularJS does. */
export function interpolated(script: Script, parts: Interpolation): string {
  return `[${parts.map((part) => (typeof part === 'string' ? scriptString(part) : script.operand(part, ['sequence']))).join(', ')}].join('')`;
}
