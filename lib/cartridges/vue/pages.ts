import { qualifiedName } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { type Page, type PageNode, type Widget, widgetsOf } from '../../model/program.js';
import { compareText, humanize } from '../../support/names.js';
import { FOLDERS, type OutputFile } from '../cartridge.js';
import { isFixed, rowsOf } from '../controllers/pages.js';
import { escapeXml } from '../escape.js';
import { render } from '../templates.js';
import { Code } from '../web/script.js';
import { moduleFile, ModuleScript } from './module.js';

const PAGES = `${FOLDERS.generatedWeb}/pages`;

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const element = (tag: string, attributes: string, lines: string[]): string[] =>
  lines.length === 0
    ? [`<${tag}${attributes} />`]
    : lines.length === 1 && !lines[0]?.includes('</')
      ? [`<${tag}${attributes}>${lines.join('')}</${tag}>`]
      : [`<${tag}${attributes}>`, ...indented(lines), `</${tag}>`];

/** A Vue component for each page, their index, and a scaffold for each widget that the user writes in Vue. */
export function pageFiles({ pages }: Model): OutputFile[] {
  const script = new ModuleScript();
  script.importDefault('{ definePages }', '@ivif/pages/define');
  const index = new Code("definePages(import.meta.glob('./*.vue'))");
  const custom = new Map(
    pages
      .flatMap(({ content }) => widgetsOf(content))
      .filter(({ isCustom }) => isCustom)
      .map((widget) => [widget.name, widget]),
  );
  return [
    moduleFile(`${PAGES}/index.js`, script, 'ComponentDefinition', index),
    ...pages.map(pageComponent),
    ...[...custom.values()].map(widgetScaffold),
  ];
}

function pageComponent(page: Page): OutputFile {
  const writer = new PageWriter();
  const lines = writer.nodes(page.content, 'page');
  const imports = [
    `import { ${[...writer.standard].sort(compareText).join(', ')} } from '@ivif/pages';`,
    ...[...writer.custom].map((name) => `import Own${name} from '@app/widgets/${name}.vue';`),
  ];
  return {
    path: `${PAGES}/${qualifiedName(page)}.vue`,
    content: render('vue/Page.vue', {
      imports,
      title: humanize(page.name),
      titleIn: page.titleIn && JSON.stringify(page.titleIn),
      lines,
    }),
    owner: 'generator',
  };
}

function widgetScaffold({ name, properties, blocks }: Widget): OutputFile {
  const view = {
    name,
    properties: properties.map(([key]) => key),
    slots: [...new Set([...blocks.map(([block]) => block), 'default'])],
  };
  return {
    path: `${FOLDERS.web}/widgets/${name}.vue`,
    content: render('vue/Widget.vue', view),
    owner: 'user',
    needed: true,
  };
}

class PageWriter {
  readonly standard = new Set(['Screen']);
  readonly custom = new Set<string>();

  /** `data` is the variable that holds the nodes' data. In a table, each widget goes in a `cell`. */
  nodes(nodes: PageNode[], data: string, cell?: string): string[] {
    return nodes.flatMap((node) => {
      if (node.kind === 'statement') return [];
      if (node.kind === 'widget') return cell ? element(cell, '', this.widget(node, data)) : this.widget(node, data);
      if (node.kind === 'for') return element('template', this.loop(node, data), this.nodes(node.body, node.id, cell));
      const otherwise = this.nodes(node.otherwise, data, cell);
      return [
        ...element('template', ` v-if="${data}.${node.id}"`, this.nodes(node.then, data, cell)),
        ...(otherwise.length > 0 ? element('template', ' v-else', otherwise) : []),
      ];
    });
  }

  private loop({ id }: PageNode & { kind: 'for' }, data: string): string {
    return ` v-for="(${id}, index) in ${data}.${id}" :key="index"`;
  }

  private widget(widget: Widget, data: string): string[] {
    const { id, name, isCustom, properties, input, trigger, blocks } = widget;
    (isCustom ? this.custom : this.standard).add(name);
    const fixed = properties.flatMap(([key, value]) => {
      if (!isFixed(value)) return [];
      return value.type.kind === 'value' && value.type.type === 'string'
        ? [` ${key}="${escapeXml(value.value ?? '').replaceAll('\n', '&#10;')}"`]
        : [` :${key}="${value.value ?? ''}"`];
    });
    if (name === 'Button' && !isCustom && trigger?.validates && trigger.inputs.length > 0) fixed.push(' main');
    const hasData = properties.some(([, value]) => !isFixed(value)) || input !== undefined || trigger !== undefined;
    const isTable = name === 'DataTable' && !isCustom;
    const content = blocks.flatMap(([block, nodes]) => {
      const lines = isTable ? this.tablePart(widget, block, nodes, data) : this.nodes(nodes, data);
      return block === 'default' || (isTable && block === 'body') ? lines : element('template', ` #${block}`, lines);
    });
    return element(
      isCustom ? `Own${name}` : name,
      fixed.join('') + (hasData ? ` v-bind="${data}.${id}"` : ''),
      content,
    );
  }

  /** Each turn of a loop is a row; widgets outside any loop make one row together. */
  private tablePart(table: Widget, block: string, nodes: PageNode[], data: string): string[] {
    if (block === 'header') return this.nodes(nodes, data, 'th');
    const rows = nodes.flatMap((node) => {
      if (node.kind !== 'for') return [];
      const isSelected = table.input !== undefined && node === rowsOf(table);
      if (isSelected) this.standard.add('RowChoice');
      const choice = isSelected ? [`<RowChoice v-bind="${data}.${table.id}" :position="index" />`] : [];
      return element('tr', this.loop(node, data), [...choice, ...this.nodes(node.body, node.id, 'td')]);
    });
    const loose = this.nodes(
      nodes.filter(({ kind }) => kind !== 'for'),
      data,
      'td',
    );
    return [...rows, ...(loose.length > 0 ? element('tr', '', loose) : [])];
  }
}
