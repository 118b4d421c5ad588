import type { Text } from '../../diagnostics/source.js';
import { classNameOf } from '../../languages/isml/symbols.js';
import type { Page, PageNode, Value, Widget } from '../../model/program.js';
import type { ProgramDeclaration, StatementSyntax } from '../../model/program-syntax.js';
import type { Declared } from './declared.js';
import { type Argument, checkInput } from './inputs.js';
import { nameNodes } from './node-names.js';
import { Scope } from './scope.js';
import { WIDGETS, type WidgetSpec } from './standard-widgets.js';
import { asPlace, checkActionCall, checkCondition, checkLoop, checkStatement } from './statements.js';
import { assignInputs, captured } from './triggers.js';
import { describe, INVALID_VALUE, plain } from './types.js';
import { checkValue, fitted } from './values.js';

type WidgetSyntax = StatementSyntax & { kind: 'expression' };
/** The blocks that a use of a widget gives its body to place. */
type Blocks = Map<string, PageNode[]>;

const NOT_SHOWN = ['value', 'choices', 'preselected', 'validates'];
/** Widgets that use each other can multiply; no real page comes near this. */
const MAX_NODES = 3000;

export function checkPage(source: ProgramDeclaration, page: Page, declared: Declared): void {
  const scope = new Scope(declared, { namespace: source.namespace, typeVariables: [] }, page.controller, true);
  source.parameters.forEach(
    ({ name }, index) => page.parameters[index] && scope.adopt(name.value, page.parameters[index], name.span),
  );
  page.content = new PageChecker(declared).nodes(source.body ?? [], scope);
  nameNodes(page.content);
  assignInputs(page.content);
}

/** Checks the widgets of one page. The body of a user's widget is placed where it is used, so its inputs bind the caller's values. */
class PageChecker {
  private count = 0;
  private readonly expanding: ProgramDeclaration[] = [];

  constructor(private readonly declared: Declared) {}

  nodes(body: StatementSyntax[], outer: Scope, blocks?: Blocks): PageNode[] {
    const scope = outer.inner();
    return body.flatMap((syntax) => this.node(syntax, scope, blocks));
  }

  private node(syntax: StatementSyntax, scope: Scope, blocks?: Blocks): PageNode[] {
    switch (syntax.kind) {
      case 'if':
        return [
          {
            kind: 'if',
            id: this.counted(),
            condition: checkCondition(syntax.condition, scope),
            then: this.nodes(syntax.then, scope, blocks),
            otherwise: this.nodes(syntax.otherwise, scope, blocks),
          },
        ];
      case 'for': {
        const inner = scope.inner();
        return [
          {
            kind: 'for',
            id: this.counted(),
            ...checkLoop(syntax, inner),
            body: this.nodes(syntax.body, inner, blocks),
          },
        ];
      }
      case 'block': {
        const given = blocks?.get(syntax.name.value);
        blocks?.delete(syntax.name.value);
        return given ?? this.nodes(syntax.body, scope, blocks);
      }
      case 'expression':
        if (this.isWidget(syntax, scope)) return this.widget(syntax, scope, blocks);
        break;
      case 'variable':
      case 'broken':
        break;
      default:
        this.declared.diagnostics.report('invalid-statement', syntax.span, 'a page cannot do this; an action can');
        return [];
    }
    return checkStatement(syntax, scope, undefined).map((statement) => ({ kind: 'statement', statement }));
  }

  private isWidget({ target, operator, value, action, body }: WidgetSyntax, scope: Scope): boolean {
    const name = value.kind === 'name' || (value.kind === 'call' && !value.object) ? value.name : undefined;
    if (!name || operator) return Boolean(action ?? body);
    return (
      !target ||
      WIDGETS.has(name.value) ||
      this.declared.symbols.find(['widget'], name, scope.types.namespace) !== undefined ||
      Boolean(action ?? body)
    );
  }

  private widget(syntax: WidgetSyntax, scope: Scope, outerBlocks?: Blocks): PageNode[] {
    const { symbols, diagnostics } = this.declared;
    const { value: written, target } = syntax;
    const name = 'name' in written ? written.name : { value: '', span: written.span };
    const given = (written.kind === 'call' ? written.arguments : []).map((argument) => ({
      value: checkValue(argument, scope),
      span: argument.span,
    }));
    const source = symbols.find(['widget'], name, scope.types.namespace);
    // A declaration with no widgets in it only restates the standard widget of that name.
    const spec = source && hasWidgets(source.body) ? undefined : WIDGETS.get(name.value);
    if (!spec && !source)
      diagnostics.unknown('there is no widget', name, [...WIDGETS.keys(), ...symbols.candidates(['widget'])]);

    const widget: Widget = { kind: 'widget', id: this.counted(), name: name.value, properties: [], blocks: [] };
    const alias = target?.kind === 'name' ? target.name.value : undefined;
    const before = spec ? this.standard(widget, spec, name, given, scope, alias) : [];
    if (target?.kind === 'name')
      scope.define(target.name, widget.input?.place ?? widget.properties.at(-1)?.[1] ?? INVALID_VALUE);
    else if (target) diagnostics.report('invalid-statement', target.span, 'a widget can only be given a plain name');
    const blocks = this.blocksOf(syntax.body ?? [], scope, outerBlocks);
    const captures: Value[] = [];
    const call = syntax.action && checkActionCall(syntax.action, scope, (argument) => captured(argument, captures));
    const validates = given[spec?.parameters.indexOf('validates') ?? -1];
    if (
      validates &&
      (validates.value.kind !== 'literal' ||
        fitted(validates.value, plain('boolean'), validates, scope) !== validates.value)
    )
      diagnostics.report('type-mismatch', validates.span, 'write true or false');
    widget.trigger = call && {
      ...call,
      captures,
      inputs: [],
      validates: validates?.value.kind === 'literal' ? validates.value.value !== 'false' : !widget.input,
    };

    const stray = spec && [...blocks.keys()].find((block) => !spec.blocks?.includes(block));
    if (stray)
      diagnostics.report(
        'invalid-statement',
        name.span,
        stray === 'default' ? `a ${name.value} has no widgets inside it` : `a ${name.value} has no block "${stray}"`,
      );
    if (widget.input?.choices === 'rows') this.checkSelection(widget, blocks, name, scope);
    if (spec || !source) return [...before, { ...widget, blocks: [...blocks] }];
    return this.userDefined(widget, source, name, given, blocks, scope);
  }

  private standard(
    widget: Widget,
    spec: WidgetSpec,
    name: Text,
    given: Argument[],
    scope: Scope,
    alias?: string,
  ): PageNode[] {
    const { parameters, least } = spec;
    const { diagnostics } = this.declared;
    if (given.length < least || given.length > parameters.length)
      diagnostics.report('type-mismatch', name.span, `${name.value} takes (${parameters.join(', ')})`);
    const named = new Map(
      given.slice(0, parameters.length).map((argument, index) => [parameters[index] ?? '', argument]),
    );
    const map = name.value === 'GMap' ? named.get('value') : undefined;
    if (map?.value.type.kind === 'dto' && map.value.type.dto.standard) {
      named.set('markers', {
        ...map,
        value: { kind: 'property', owner: map.value, name: 'markers', type: { kind: 'any' } },
      });
      named.set('value', {
        ...map,
        value: { kind: 'property', owner: map.value, name: 'selection', type: plain('string') },
      });
    }
    widget.properties = [...named]
      .filter(([parameter, { value }]) => !NOT_SHOWN.includes(parameter) && value.type.kind !== 'null')
      .map(([parameter, argument]) => [parameter, this.shown(argument)]);
    const { input, before } = checkInput(name.value, spec, named, scope, alias);
    widget.input = input;
    return before;
  }

  private shown({ value, span }: Argument): Value {
    const { diagnostics } = this.declared;
    if (value.kind === 'property' && value.field?.password)
      diagnostics.report('invalid-path', span, `"${value.name}" is a password, which never leaves the server`);
    if (['void', 'service'].includes(value.type.kind))
      diagnostics.report('type-mismatch', span, `${describe(value.type)} cannot be shown`);
    return value;
  }

  private checkSelection({ input }: Widget, blocks: Blocks, { span }: Text, scope: Scope): void {
    const loop = (blocks.get('body') ?? blocks.get('default'))?.find((node) => node.kind === 'for');
    const type = input?.place.type;
    if (!loop)
      this.declared.diagnostics.report(
        'invalid-statement',
        span,
        'a DataTable with a selection needs a "for" as its body',
      );
    else if (type)
      fitted(
        { kind: 'variable', variable: loop.variable, type: loop.variable.type },
        type.kind === 'collection' ? type.item : type,
        { span },
        scope,
      );
  }

  /** A container shares its scope with what is around it, so that a named widget can be used beside its panel. */
  private blocksOf(body: StatementSyntax[], scope: Scope, outerBlocks?: Blocks): Blocks {
    const blocks: Blocks = new Map();
    for (const syntax of body) {
      const isOwn =
        syntax.kind === 'block' &&
        (!outerBlocks?.has(syntax.name.value) || ['header', 'body'].includes(syntax.name.value));
      const name = isOwn ? syntax.name.value : 'default';
      blocks.set(name, [...(blocks.get(name) ?? []), ...this.node(syntax, scope, outerBlocks)]);
    }
    return blocks;
  }

  private userDefined(
    widget: Widget,
    source: ProgramDeclaration,
    name: Text,
    given: Argument[],
    blocks: Blocks,
    scope: Scope,
  ): PageNode[] {
    const { diagnostics } = this.declared;
    const inner = scope.apart({ namespace: source.namespace, typeVariables: [] });
    if (given.length !== source.parameters.length)
      diagnostics.report(
        'type-mismatch',
        name.span,
        `${name.value} takes (${source.parameters.map((parameter) => parameter.name.value).join(', ')})`,
      );
    const values = source.parameters.map((parameter, index) => {
      const argument = given[index] ?? { value: INVALID_VALUE, span: name.span };
      const value = fitted(argument.value, this.declared.type(parameter.type, inner.types), argument, scope);
      inner.define(parameter.name, asPlace(argument.value) && value.kind !== 'convert' ? argument.value : value);
      return [parameter.name.value, { ...argument, value }] as const;
    });
    if (!hasWidgets(source.body))
      return [
        {
          ...widget,
          name: classNameOf(source),
          isCustom: true,
          properties: values.map(([key, argument]) => [key, this.shown(argument)]),
          blocks: [...blocks],
        },
      ];
    if (widget.trigger)
      diagnostics.report('invalid-statement', name.span, `the action belongs on a widget inside ${name.value}`);
    if (this.expanding.includes(source) || this.count > MAX_NODES) {
      diagnostics.report(
        'invalid-statement',
        name.span,
        this.count > MAX_NODES ? 'the page has too many widgets' : `${name.value} would contain itself`,
      );
      return [];
    }
    this.expanding.push(source);
    const content = this.nodes(source.body ?? [], inner, blocks);
    this.expanding.pop();
    return [...content, ...[...blocks.values()].flat()];
  }

  /** Counts a new node. Its id stays empty until the whole page is known. */
  private counted(): string {
    this.count++;
    return '';
  }
}

function hasWidgets(body: StatementSyntax[] = []): boolean {
  return body.some((statement) => statement.kind !== 'block' || hasWidgets(statement.body));
}
