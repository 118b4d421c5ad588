import { restricts } from '../../model/access.js';
import { qualifiedName } from '../../model/entities.js';
import {
  type Input,
  nodesOf,
  type Page,
  type PageNode,
  type Value,
  type Widget,
  widgetsOf,
} from '../../model/program.js';
import { javaMember } from '../../support/java-names.js';
import { freeName, sha256 } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import { javadoc, type JavaProject } from '../java/java-file.js';
import { actionCall, branches, declaration, indented, StatementWriter } from './statements.js';
import { javaType, rawType, runtime } from './types.js';
import { ValueWriter } from './values.js';

/** A fixed text, number or truth value is written into the Vue component; the server sends all the rest. */
export function isFixed(value: Value): value is Value & { kind: 'literal' } {
  return value.kind === 'literal' && value.type.kind === 'value' && !value.type.selection;
}

/** The loop whose turns are the rows of a table. */
export function rowsOf({ blocks }: Widget): (PageNode & { kind: 'for' }) | undefined {
  return blocks
    .filter(([name]) => name !== 'header')
    .flatMap(([, nodes]) => nodes)
    .find((node) => node.kind === 'for');
}

export function pageClass(java: JavaProject, page: Page): OutputFile {
  const file = java.file(
    java.classes.page(page),
    page.parameters.map(({ name }) => name),
  );
  const values = new ValueWriter(file, true);
  const ops = runtime(file, 'Ops');
  const arguments_ = page.parameters.map(({ name, type, isBound }, index) =>
    isBound
      ? `${runtime(file, 'Cell')}<${javaType(file, type)}> ${name} = ${ops}.cast(arguments.get(${index}));`
      : `${javaType(file, type)} ${name} = ${ops}.cast(arguments.get(${index}).get());`,
  );
  const draw = [...arguments_, ...new PageWriter(values, page).nodes(page.content, 'frame')];
  const offers = widgetsOf(page.content).flatMap(({ id, trigger }) =>
    trigger ? [{ id, call: actionCall(values, trigger) }] : [],
  );
  return file.generated('controllers/Page', {
    javadoc: javadoc(page.documentation),
    page: qualifiedName(page),
    version: sha256(JSON.stringify([draw, offers])).slice(0, 12),
    parameters: page.parameters.map(({ name, type }) => `${javaType(file, type)} ${name}`).join(', '),
    passed: page.parameters
      .map(
        (variable) =>
          `, ${values.asObject({ kind: 'variable', variable: { ...variable, isBound: false }, type: variable.type })}`,
      )
      .join(''),
    types: Object.fromEntries(['Page', 'Outcome', 'Frame', 'Cell'].map((name) => [name, runtime(file, name)])),
    draw,
    offers,
  });
}

function variableNames({ parameters, content }: Page): string[] {
  const declared = nodesOf(content).flatMap((node) => {
    if (node.kind === 'for') return [node.variable];
    return node.kind === 'statement' && node.statement.kind === 'declare' ? [node.statement.variable] : [];
  });
  return [...parameters, ...declared].map(({ name }) => name);
}

class PageWriter {
  private readonly taken: Set<string>;

  constructor(
    private readonly values: ValueWriter,
    page: Page,
  ) {
    this.taken = new Set(variableNames(page));
  }

  /** `frame` is the variable that gathers the nodes' data. Each loop has one of its own. */
  nodes(nodes: PageNode[], frame: string): string[] {
    return nodes.flatMap((node) => this.node(node, frame));
  }

  private node(node: PageNode, frame: string): string[] {
    const { values } = this;
    if (node.kind === 'statement') return new StatementWriter(values).lines([node.statement]);
    if (node.kind === 'widget') return this.widget(node, frame);
    const id = javaString(node.id);
    if (node.kind === 'if')
      return branches(
        `${frame}.test(${id}, ${values.test(node.condition)})`,
        this.nodes(node.then, frame),
        this.nodes(node.otherwise, frame),
      );
    const { variable } = node;
    const item = variable.isBound ? this.newVariable(`${variable.name}Item`) : variable.name;
    const inner = this.newVariable(`${variable.name}Frame`);
    const turn = [
      `${runtime(values.file, 'Frame')} ${inner} = ${frame}.turn(${id}, ${item});`,
      ...(variable.isBound ? [declaration(values, variable, item)] : []),
    ];
    return [
      `for (${javaType(values.file, variable.type)} ${item} : ${values.ops('each', values.write(node.items))}) {`,
      ...indented([...turn, ...this.nodes(node.body, inner)]),
      '}',
    ];
  }

  private newVariable(wanted: string): string {
    const name = freeName(wanted, (candidate) => this.taken.has(candidate));
    this.taken.add(name);
    return name;
  }

  private widget(widget: Widget, frame: string): string[] {
    const { values } = this;
    const { properties, input, trigger, blocks } = widget;
    const id = javaString(widget.id);
    const captures = trigger?.captures.map((value) => {
      const isSlot = value.kind === 'property' || (value.kind === 'variable' && value.variable.isBound);
      return isSlot ? values.slot(value) : values.asObject(value);
    });
    return [
      ...properties
        .filter(([, value]) => !isFixed(value))
        .map(([name, value]) => `${frame}.show(${id}, ${javaString(name)}, ${values.write(value)});`),
      ...blocks.flatMap(([, content]) => this.nodes(content, frame)),
      ...(input
        ? [`${frame}.input(${id}, ${values.slot(input.place)})${this.inputCalls(input, widget).join('')};`]
        : []),
      ...(trigger
        ? [
            `${frame}.offer(${[id, trigger.validates, javaString(trigger.inputs.join(' ')), ...(captures ?? [])].join(', ')});`,
          ]
        : []),
      ...(restricts(trigger?.action.roles)
        ? [`${frame}.hideUnless(${id}, ${roleArguments(trigger.action.roles)});`]
        : []),
    ];
  }

  private inputCalls({ place: { type }, choices, keyed, preselected, isSecret }: Input, widget: Widget): string[] {
    const { values } = this;
    if (!choices)
      return [`.typed(${javaString(type.kind === 'value' ? type.type : 'string')})`, isSecret ? '.secret()' : ''];
    const single = rawType(values.file, type.kind === 'collection' ? type.item : type);
    const source =
      choices === 'rows'
        ? `.fromRows(${javaString(rowsOf(widget)?.id ?? '')})`
        : choices === 'all'
          ? `.fromAll(${keyed ? values.file.use(qualifiedName(keyed.entity)) : single}.class)`
          : `.from(${values.write(choices)})`;
    return [
      keyed ? `.keyedBy(${javaString(javaMember(keyed.key.name))}, ${single}.class)` : '',
      source,
      type.kind === 'collection' ? '.many()' : '',
      preselected ? `.preselecting(${values.write(preselected)})` : '',
    ];
  }
}
