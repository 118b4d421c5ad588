import type { Directive, Interpolation, TemplateElement, TemplateNode } from '../../model/expressions.js';
import { escapeXml, scriptString } from '../escape.js';
import { render } from '../templates.js';
import { actionsNeededBy, elementMarkup, keepingCell } from '../web/markup.js';
import { variableName } from '../web/script.js';
import { ModuleScript } from './module.js';

/** The Vue component for a piece of `<code>`. */
export function codeComponent(nodes: TemplateNode[]): string {
  const script = new ModuleScript();
  const markup = new MarkupWriter(script).nodes(nodes.map(keepingCell)).trim();
  return render('vue/Code.vue', { imports: script.imports, markup });
}

class MarkupWriter {
  constructor(private readonly script: ModuleScript) {}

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
    const markup = elementMarkup(tag, attributes, content);
    const repeat = directives.find((directive) => directive.kind === 'repeat');
    if (!repeat) return markup;
    const variables = [repeat.item, ...(repeat.key ? [repeat.key] : []), '$index'].map(variableName).join(', ');
    return `<template v-for="(${variables}) in ${escapeXml(this.script.write(repeat.expression))}" :key="$index">${markup}</template>`;
  }

  private attributes(element: TemplateElement): Map<string, string> {
    const { tag, attributes, directives } = element;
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
            ? `${this.script.importRuntime('safeUrl')}(${this.script.interpolated(parts)})`
            : this.script.interpolated(parts),
        );
    }
    const isTyped =
      tag === 'textarea' || (tag === 'input' && !['checkbox', 'radio'].includes(written.get('type') ?? ''));
    for (const directive of directives) if (directive.kind !== 'repeat') add(...this.directive(directive, isTyped));
    for (const action of actionsNeededBy(element)) add('v-if', `row.can(${scriptString(action)})`);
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
