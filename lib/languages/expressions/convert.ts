import type * as js from 'acorn';
import { sliceText, type Text } from '../../diagnostics/source.js';
import type { Expression } from '../../model/expressions.js';
import { Fault, ReportedFault } from '../fault.js';
import {
  actionCall,
  calledWithName,
  chainOf,
  nameIn,
  rowReference,
  selectionReference,
  withMembers,
} from './references.js';
import { type ExpressionScope, NEEDS_ANGULARJS } from './scope.js';

/** What Vue lets a template see, so that an expression means the same in an attribute and in `<code>`. */
export const GLOBALS = [
  'Math',
  'Number',
  'String',
  'Boolean',
  'Date',
  'Array',
  'Object',
  'JSON',
  'Intl',
  'parseInt',
  'parseFloat',
  'isNaN',
  'isFinite',
  'encodeURIComponent',
  'decodeURIComponent',
  'NaN',
  'Infinity',
];
const ROWS = ['$line', '$record'];
export const SPECIAL = [...ROWS, '$action', '$inject', '$isDirty'];

/** Turns acorn's syntax tree into a checked expression of the Model. */
export class Converter {
  constructor(
    private readonly source: Text,
    private readonly scope: ExpressionScope,
  ) {}

  convert(node: js.AnyNode): Expression {
    switch (node.type) {
      case 'Literal':
        if (node.regex) return { kind: 'regex', source: node.raw ?? '' };
        if (typeof node.value === 'bigint' || node.value instanceof RegExp) break;
        return { kind: 'literal', value: node.value };
      case 'TemplateLiteral':
        return this.template(node);
      case 'Identifier':
      case 'MemberExpression':
      case 'ChainExpression':
        return this.chain(node);
      case 'CallExpression':
      case 'NewExpression':
        return this.call(node);
      case 'UnaryExpression':
        if (node.operator === 'delete') break;
        return { kind: 'unary', operator: node.operator, operand: this.convert(node.argument) };
      case 'BinaryExpression':
      case 'LogicalExpression':
        if (node.operator === '|')
          throw new Fault(
            'expression-syntax',
            node,
            'a filter can only end a {{ }} or an ng- attribute',
            'for "or", write ||',
          );
        return {
          kind: 'binary',
          operator: node.operator,
          left: this.convert(node.left),
          right: this.convert(node.right),
        };
      case 'ConditionalExpression':
        return {
          kind: 'conditional',
          test: this.convert(node.test),
          whenTrue: this.convert(node.consequent),
          whenFalse: this.convert(node.alternate),
        };
      case 'AssignmentExpression':
        return {
          kind: 'assignment',
          operator: node.operator,
          target: this.target(node.left),
          value: this.convert(node.right),
        };
      case 'ArrayExpression':
        return {
          kind: 'array',
          items: node.elements.map((item) => (item ? this.convert(item) : { kind: 'literal', value: undefined })),
        };
      case 'ObjectExpression':
        return {
          kind: 'object',
          properties: this.properties(node).map(({ name, value }) => ({ name: name.value, value })),
        };
      case 'SequenceExpression':
        return { kind: 'sequence', items: node.expressions.map((item) => this.convert(item)) };
      case 'ArrowFunctionExpression':
        return this.arrow(node);
    }
    throw this.unsupported(node);
  }

  /** Something that can be assigned to: a value of `$line`, or a member of a service or a local. */
  target(node: js.AnyNode): Expression {
    const target = this.convert(node);
    if (target.kind === 'row' && target.row === 'line' && target.key)
      this.scope.write(target.key, sliceText(this.source, node.start, node.end));
    else if (target.kind !== 'member')
      throw new Fault('expression-syntax', node, 'only a field of $line or a member of a service can be set');
    return target;
  }

  private chain(node: js.AnyNode): Expression {
    const { head, names } = chainOf(node, this.source);
    const joined = calledWithName(head, ROWS, this.source);
    if (joined) return rowReference(this.scope, joined.form, joined.name, names);
    if (head.type === 'Identifier') return this.named(head, names);
    if (head.type !== 'MemberExpression') return withMembers(this.convert(head), names);
    const object = this.convert(head.object);
    if (object.kind === 'row' && !object.key)
      throw new Fault('expression-syntax', head, 'name the field, so that it can be fetched');
    return withMembers({ kind: 'member', object, property: this.convert(head.property) }, names);
  }

  private named(node: js.Identifier, members: Text[]): Expression {
    const { name } = node;
    const { locals, names, diagnostics, record } = this.scope;
    if (locals.includes(name)) return withMembers({ kind: 'variable', name }, members);
    if (ROWS.includes(name)) return rowReference(this.scope, name, undefined, members);
    if (name === '$selection') return withMembers(this.selectedRows(node), members);
    if (name === 'undefined') return { kind: 'literal', value: undefined };
    if (SPECIAL.includes(name)) throw new Fault('expression-syntax', node, `${name} is called, as in ${name}(…)`);
    const selection = names.findSelection(name);
    if (selection) return selectionReference(this.scope, selection, members);
    if (GLOBALS.includes(name)) return withMembers({ kind: 'variable', name }, members);
    const isField = record.entity.fields.some((field) => field.name === name);
    const candidates = isField ? [] : [...locals, ...SPECIAL, '$selection', ...names.selectionNames(), ...GLOBALS];
    diagnostics.unknown(
      'an expression cannot see',
      sliceText(this.source, node.start, node.end),
      candidates,
      isField ? `write $line.${name}` : `for a service of your own, write $inject(${name})`,
    );
    throw new ReportedFault();
  }

  private selectedRows(node: js.Identifier): Expression {
    const { hasSelection, ui } = this.scope;
    if (!hasSelection) throw new Fault('expression-syntax', node, 'only a grid has $selection', 'write $line');
    if (ui !== 'vue') throw new Fault('needs-vue', node, 'AngularJS has no $selection', 'use Vue: --ui vue');
    return { kind: 'selected' };
  }

  private call(node: js.CallExpression | js.NewExpression): Expression {
    const special = calledWithName(node, [...ROWS, '$inject', '$action'], this.source);
    if (special?.form === '$inject') return this.service(special.name, node);
    if (special?.form === '$action')
      throw new Fault(
        'expression-syntax',
        node,
        'the action is never called',
        `write $action(${special.name.value})({…})`,
      );
    if (special) return this.chain(node);

    const [first] = node.arguments;
    const action = calledWithName(node.callee, ['$action'], this.source);
    if (action) {
      if (node.arguments.length > 1 || (first && first.type !== 'ObjectExpression'))
        throw new Fault('expression-syntax', node, 'an action takes its parameters as one {name: value} object');
      return actionCall(this.scope, action.name, first ? this.properties(first) : []);
    }
    if (node.callee.type === 'Identifier' && node.callee.name === '$isDirty') {
      if (!first || (node.arguments.length === 1 && first.type === 'Identifier' && ROWS.includes(first.name)))
        return { kind: 'dirty', ofRow: first !== undefined };
      throw new Fault('expression-syntax', node, '$isDirty takes $line, or nothing');
    }
    return {
      kind: 'call',
      callee: this.convert(node.callee),
      arguments: node.arguments.map((argument) => this.convert(argument)),
      isNew: node.type === 'NewExpression',
    };
  }

  private service({ value: name }: Text, node: js.AnyNode): Expression {
    if (this.scope.ui === 'angularjs' && /^[A-Za-z_$][\w$.-]*$/.test(name)) return { kind: 'service', name };
    if (name === '$window' || /^[A-Za-z_]\w*$/.test(name)) return { kind: 'service', name };
    throw new Fault(
      'unsupported-template',
      node,
      `the AngularJS service "${name}" does not exist under Vue`,
      `inject a service of your own, or $window; ${NEEDS_ANGULARJS}`,
    );
  }

  private properties(node: js.ObjectExpression): { name: Text; value: Expression }[] {
    return node.properties.map((property) => {
      const name = property.type === 'Property' && !property.computed ? nameIn(property.key, this.source) : undefined;
      if (!name || property.type !== 'Property') throw this.unsupported(property);
      return { name, value: this.convert(property.value) };
    });
  }

  private arrow(node: js.ArrowFunctionExpression): Expression {
    const parameters = node.params.flatMap((parameter) => (parameter.type === 'Identifier' ? [parameter.name] : []));
    if (node.async || parameters.length < node.params.length) throw this.unsupported(node);
    const inner = new Converter(this.source, { ...this.scope, locals: [...this.scope.locals, ...parameters] });
    return { kind: 'function', parameters, body: inner.convert(node.body) };
  }

  private template({ quasis, expressions }: js.TemplateLiteral): Expression {
    const parts = quasis.flatMap((quasi, index): Expression[] => {
      const inserted = expressions[index];
      return [{ kind: 'literal', value: quasi.value.cooked ?? '' }, ...(inserted ? [this.convert(inserted)] : [])];
    });
    return parts.reduce((left, right) => ({ kind: 'binary', operator: '+', left, right }));
  }

  private unsupported(node: js.AnyNode): Fault {
    const construct = node.type.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
    return new Fault(
      'expression-syntax',
      node,
      `a model cannot use this ${construct}`,
      'move it into a service and call that with $inject',
    );
  }
}
