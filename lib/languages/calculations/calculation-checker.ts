import type * as js from 'acorn';
import { sliceText, type Text } from '../../diagnostics/source.js';
import { constant, NOTHING, operation } from '../../model/calculations.js';
import type { Calculation, Entity, Field } from '../../model/domain.js';
import { isOneOf } from '../../model/types.js';
import { chainOf } from '../expressions/references.js';
import { Fault, ReportedFault } from '../fault.js';
import { binary, demand, either, equality, numberIn, type Operand, order, orElse, textIn } from './operations.js';
import { type CalculationScope, followFields, optionOf } from './references.js';
import { commonSort, isOrdered, NO_TEXT, sortOf, truthOf, type Typed, ZERO } from './sorts.js';

const FUNCTIONS = ['sum', 'count', 'min', 'max', 'round', 'abs'] as const;
const TEXT_TESTS = ['includes', 'startsWith', 'endsWith'] as const;
const TEXT_CHANGES = ['toLowerCase', 'toUpperCase', 'trim'] as const;
const MOST_PLACES = 20;
const ONE = constant('decimal', '1');

/** Turns acorn's syntax tree into a typed calculation over one record. */
export class CalculationChecker {
  /** Inside `sum(…)` and the like: the collection that its paths go through, once the first has been read. */
  private aggregate?: { over?: Field[] };

  constructor(
    private readonly source: Text,
    private readonly entity: Entity,
    private readonly scope: CalculationScope,
  ) {}

  operand(node: js.AnyNode): Operand {
    return { ...this.typed(node), start: node.start, end: node.end };
  }

  condition(node: js.AnyNode): Calculation {
    if (node.type !== 'LogicalExpression' || node.operator === '??') return truthOf(this.typed(node));
    return operation(node.operator === '&&' ? 'and' : 'or', this.condition(node.left), this.condition(node.right));
  }

  private typed(node: js.AnyNode): Typed {
    const typed = this.convert(node);
    if (typed) return typed;
    if (node.type === 'AssignmentExpression')
      throw new Fault('expression-syntax', node, 'this assigns instead of comparing', 'write ===');
    throw new Fault(
      'expression-syntax',
      node,
      'a computed field or a check cannot use this',
      'the manual lists what they can',
    );
  }

  private convert(node: js.AnyNode): Typed | undefined {
    switch (node.type) {
      case 'Literal':
        return literal(node);
      case 'ChainExpression':
        return this.convert(node.expression);
      case 'Identifier':
      case 'MemberExpression':
        return this.reference(node);
      case 'CallExpression':
        return this.call(node);
      case 'UnaryExpression':
        return this.unary(node);
      case 'BinaryExpression':
        return binary(node.operator, this.operand(node.left), this.operand(node.right));
      case 'LogicalExpression':
        return this.logical(node);
      case 'ConditionalExpression': {
        const test = this.condition(node.test);
        return either(this.operand(node.consequent), this.operand(node.alternate), (a, b) =>
          operation('choose', test, a, b),
        );
      }
      default:
        return undefined;
    }
  }

  private unary({ operator, argument }: js.UnaryExpression): Typed | undefined {
    if (operator === '!') return { calculation: operation('not', this.condition(argument)), sort: 'boolean' };
    if (operator !== '-' && operator !== '+') return undefined;
    const operand = this.operand(argument);
    const value = numberIn(operand);
    const written = value.kind === 'constant' && /^\d/.test(value.literal?.value ?? '') && value.literal?.value;
    const negative = written ? constant('decimal', `-${written}`) : operation('minus', ZERO, value);
    return { calculation: operator === '-' ? negative : value, sort: operand.sort };
  }

  /** Between two numbers or two texts, `a || b` is the first that is set. */
  private logical({ operator, ...node }: js.LogicalExpression): Typed | undefined {
    const [left, right] = [this.operand(node.left), this.operand(node.right)];
    if (operator === '??') return binary(operator, left, right);
    if (operator === '||' && left.sort !== 'boolean' && typeof commonSort(left.sort, right.sort) === 'string')
      return either(left, right, (a, b) => operation('choose', truthOf(left), a, b));
    return { calculation: operation(operator === '&&' ? 'and' : 'or', truthOf(left), truthOf(right)), sort: 'boolean' };
  }

  private reference(node: js.AnyNode): Typed | undefined {
    const { head, names } = chainOf(node, this.source);
    if (head === node && head.type !== 'Identifier') return undefined;
    if (head.type !== 'Identifier') return this.members(this.operand(head), names);
    if (head.name === '$record') return this.path(node, names);
    if (head.name === 'undefined') return { calculation: NOTHING, sort: 'empty' };
    const { diagnostics, names: known } = this.scope;
    const name = sliceText(this.source, head.start, head.end);
    const selection = known.findSelection(head.name);
    if (selection) return optionOf(selection, name, names, diagnostics);
    const isField = this.entity.fields.some((field) => field.name === head.name);
    const hint = isField ? `write $record.${head.name}` : 'it sees $record and the options of selections';
    diagnostics.unknown(
      'this expression cannot see',
      name,
      isField ? [] : ['$record', ...known.selectionNames()],
      hint,
    );
    throw new ReportedFault();
  }

  private path(node: js.AnyNode, names: Text[]): Typed {
    const { fields, rest } = followFields(this.entity, names, this.scope.diagnostics);
    const last = fields.at(-1);
    if (!last || last.kind === 'embedded') throw new Fault('invalid-path', node, 'name one of its fields');
    const depth = fields.findLastIndex(({ kind }) => kind === 'toMany') + 1;
    const [over, within] = [fields.slice(0, depth), fields.slice(depth)];
    if (last.kind === 'toMany' && rest.length === 1 && !this.aggregate)
      return { calculation: { kind: 'aggregate', name: 'sum', over, each: ONE }, sort: 'whole' };
    this.enter(over, node);
    if (last.kind === 'toMany') throw new Fault('invalid-path', node, 'name a field of its items, or count them');
    const value: Calculation = { kind: 'value', fields: within };
    return this.members({ calculation: value, sort: sortOf(last), start: node.start, end: node.end }, rest);
  }

  private enter(over: Field[], node: js.AnyNode): void {
    const { aggregate } = this;
    if (!aggregate && over.length === 0) return;
    if (!aggregate)
      throw new Fault('invalid-path', node, 'this has a value for each item', 'put it in sum, count, min or max');
    const first = (aggregate.over ??= over);
    if (over.length === 0 || over.length !== first.length || over.some((field, index) => field !== first[index]))
      throw new Fault('invalid-path', node, 'each path in sum, count, min or max must go through the same collection');
  }

  private members(operand: Operand, [name, extra]: Text[]): Typed {
    if (!name) return operand;
    const unknown = name.value === 'length' ? extra : name;
    if (!unknown) return { calculation: operation('length', orElse(textIn(operand), NO_TEXT)), sort: 'whole' };
    this.scope.diagnostics.unknown('this value has no member', unknown, ['length']);
    throw new ReportedFault();
  }

  private call(node: js.CallExpression): Typed | undefined {
    const { callee, arguments: given } = node;
    const { head, names } = chainOf(callee, this.source);
    const method = names.at(-1)?.value ?? '';
    const isMath = head.type === 'Identifier' && head.name === 'Math';
    // Math.round would round a negative half the other way.
    if (isMath && isOneOf(['min', 'max', 'abs'], method)) return this.function(method, node);
    if (callee.type === 'Identifier' && isOneOf(FUNCTIONS, callee.name)) return this.function(callee.name, node);
    if (isMath || callee.type !== 'MemberExpression')
      throw new Fault('expression-syntax', callee, 'there is no such function', `there are ${FUNCTIONS.join(', ')}`);

    const [argument] = given;
    if (!argument && isOneOf(TEXT_CHANGES, method))
      return { calculation: operation(method, textIn(this.operand(callee.object))), sort: 'text' };
    if (!argument || given.length > 1 || !isOneOf(TEXT_TESTS, method)) return undefined;
    if (callee.object.type === 'ArrayExpression' && method === 'includes')
      return this.among(callee.object, this.operand(argument));
    const texts = [callee.object, argument].map((each) => orElse(textIn(this.operand(each)), NO_TEXT));
    return { calculation: operation(method, ...texts), sort: 'boolean' };
  }

  private among({ elements }: js.ArrayExpression, sought: Operand): Typed {
    const [first = constant('boolean', 'false'), ...rest] = elements.flatMap((item) =>
      item ? [equality(sought, this.operand(item))] : [],
    );
    return { calculation: rest.reduce((all, test) => operation('or', all, test), first), sort: 'boolean' };
  }

  private function(name: (typeof FUNCTIONS)[number], node: js.CallExpression): Typed {
    const [first, second, third] = node.arguments;
    const takesTwo = name === 'round' || name === 'min' || name === 'max';
    if (!first || third || (second && !takesTwo))
      throw new Fault('expression-syntax', node, `${name} takes ${takesTwo ? 'one or two values' : 'one value'}`);
    if (name !== 'round' && name !== 'abs' && !second) return this.overItems(name, first);
    const value = this.operand(first);
    if (name === 'abs') return { calculation: operation('abs', numberIn(value)), sort: value.sort };
    if (name === 'round' || !second) return rounded(value, second);
    const other = this.operand(second);
    const test = order(name === 'min' ? '<=' : '>=', value, other);
    return either(value, other, (a, b) => operation('choose', test, a, b));
  }

  private overItems(name: 'sum' | 'count' | 'min' | 'max', argument: js.AnyNode): Typed {
    if (this.aggregate)
      throw new Fault('invalid-path', argument, `${name} stands inside another`, 'give the items a computed field');
    const aggregate: { over?: Field[] } = (this.aggregate = {});
    const each = name === 'count' ? this.counted(argument) : this.operand(argument);
    this.aggregate = undefined;
    const { over } = aggregate;
    if (!over) throw new Fault('invalid-path', argument, `${name} takes a path through a collection`);
    const value = name === 'sum' ? numberIn(each) : demand(each, isOrdered, 'a number, a date or a time');
    return {
      calculation: { kind: 'aggregate', name: name === 'count' ? 'sum' : name, over, each: value },
      sort: each.sort,
    };
  }

  /** 1 for each item that counts: any of a collection, those where a condition holds, or those that have a value. */
  private counted(node: js.AnyNode): Operand {
    const { head, names } = chainOf(node, this.source);
    const isPath = head.type === 'Identifier' && head.name === '$record';
    const { fields, rest } = followFields(this.entity, isPath ? names : [], this.scope.diagnostics);
    const place = { sort: 'whole' as const, start: node.start, end: node.end };
    if (fields.at(-1)?.kind === 'toMany' && rest.length === 0) {
      this.enter(fields, node);
      return { ...place, calculation: ONE };
    }
    const each = this.typed(node);
    const test = each.sort === 'boolean' ? truthOf(each) : operation('not', operation('isEmpty', each.calculation));
    return { ...place, calculation: operation('choose', test, ONE, ZERO) };
  }
}

/** A number keeps the digits that were written, which a JavaScript number would not. */
function literal(node: js.Literal): Typed | undefined {
  const { value, raw = '' } = node;
  if (typeof value === 'string') return { calculation: constant('string', value), sort: 'text' };
  if (typeof value === 'boolean') return { calculation: constant('boolean', raw), sort: 'boolean' };
  if (raw === 'null') return { calculation: NOTHING, sort: 'empty' };
  if (typeof value !== 'number') return undefined;
  const [, whole, fraction = ''] = new RegExp(`^(0|[1-9]\\d{0,29}|)(?:\\.(\\d{0,${MOST_PLACES}}))?$`).exec(raw) ?? [];
  if (whole === undefined)
    throw new Fault('expression-syntax', node, `write a number in digits, with at most ${MOST_PLACES} after the point`);
  const digits = `${whole || '0'}${fraction && '.'}${fraction}`;
  return { calculation: constant('decimal', digits), sort: fraction ? 'number' : 'whole' };
}

function rounded(value: Operand, places?: js.AnyNode): Typed {
  const count = places ? places.type === 'Literal' && /^\d+$/.test(places.raw ?? '') && Number(places.raw) : 0;
  if (count === false || count > MOST_PLACES)
    throw new Fault('calculation-type', places ?? value, `the places are a whole number from 0 to ${MOST_PLACES}`);
  return {
    calculation: operation('round', numberIn(value), constant('integer', String(count))),
    sort: count === 0 ? 'whole' : 'number',
  };
}
