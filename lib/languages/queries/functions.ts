import { didYouMean } from '../../diagnostics/diagnostics.js';
import type { DataType } from '../../model/domain.js';
import type { Fragment } from '../../model/queries.js';
import type { ScalarType } from '../../model/types.js';
import { Fault } from '../fault.js';
import type { QueryScope } from './scope.js';
import type { NodeOf, QueryNode } from './syntax.js';
import { scalar, separated, type Typed } from './types.js';

/** The checks of operands, which live with the rest of the grammar. */
export interface Checker {
  scope: QueryScope;
  check(node: QueryNode, expected?: DataType): Typed;
  expect(node: QueryNode, type: DataType): Typed;
  alike(nodes: QueryNode[], expected?: DataType): Typed[];
  collection(node: QueryNode): Typed;
}

interface Signature {
  takes: ScalarType[];
  /** How many operands must be given, if not all. */
  least?: number;
  /** The last operand may repeat. */
  repeats?: boolean;
  /** Absent when the result has the first operand's type. */
  gives?: ScalarType;
}

const text = (...takes: ScalarType[]): Signature => ({ takes, gives: 'string' });
const DATE_PARTS = ['year', 'quarter', 'month', 'week', 'day'];
const TIME_PARTS = ['hour', 'minute', 'second'];
const AGGREGATES = ['count', 'sum', 'avg', 'min', 'max'];

const SIGNATURES = new Map<string, Signature>(
  Object.entries({
    lower: text('string'),
    upper: text('string'),
    concat: { ...text('string', 'string'), repeats: true },
    substring: { ...text('string', 'integer', 'integer'), least: 2 },
    replace: text('string', 'string', 'string'),
    left: text('string', 'integer'),
    right: text('string', 'integer'),
    length: { takes: ['string'], gives: 'integer' },
    locate: { takes: ['string', 'string', 'integer'], least: 2, gives: 'integer' },
    abs: { takes: ['decimal'] },
    ceiling: { takes: ['decimal'] },
    floor: { takes: ['decimal'] },
    round: { takes: ['decimal', 'integer'], least: 1 },
    sign: { takes: ['decimal'], gives: 'integer' },
    mod: { takes: ['integer', 'integer'], gives: 'integer' },
    sqrt: { takes: ['double'], gives: 'double' },
    exp: { takes: ['double'], gives: 'double' },
    ln: { takes: ['double'], gives: 'double' },
    power: { takes: ['double', 'double'], gives: 'double' },
    sum: { takes: ['decimal'] },
    avg: { takes: ['decimal'], gives: 'double' },
  }),
);

const CASTS = new Map<string, [string, ScalarType]>([
  ['string', ['String', 'string']],
  ['integer', ['Integer', 'integer']],
  ['long', ['Long', 'long']],
  ['float', ['Float', 'float']],
  ['double', ['Double', 'double']],
  ['date', ['LocalDate', 'date']],
]);

const SPECIAL = [
  'coalesce',
  'nullif',
  'size',
  'trim',
  'cast',
  'str',
  'extract',
  'exists',
  'all',
  'any',
  'some',
  'function',
];

export function checkCall(checker: Checker, node: NodeOf<'call'>, expected?: DataType): Typed {
  const name = node.name.text.toLowerCase();
  const call = (operands: Typed[], type?: DataType): Typed => ({
    fragments: [`${name}(${node.distinct ? 'distinct ' : ''}`, ...separated(operands, ', '), ')'],
    type,
  });
  if (AGGREGATES.includes(name) && !checker.scope.inSubquery)
    throw new Fault('query-type', node.name, `${name}() can only be used in a subquery`);
  if (node.distinct && !AGGREGATES.includes(name))
    throw new Fault('query-syntax', node, `${name}() does not take DISTINCT`);
  if (node.keyword && name !== 'trim' && name !== 'cast')
    throw new Fault('query-syntax', node.keyword, `unexpected "${node.keyword.text}"`);

  const signature = SIGNATURES.get(name);
  if (signature) {
    const { takes, least = takes.length, repeats, gives } = signature;
    const operands = operandsOf(node, least, repeats ? Infinity : takes.length).map((operand, index) =>
      checker.expect(operand, scalar(takes[Math.min(index, takes.length - 1)] ?? 'string')),
    );
    return call(operands, gives ? scalar(gives) : operands[0]?.type);
  }
  if (DATE_PARTS.includes(name) || TIME_PARTS.includes(name)) return extract(checker, name, onlyOperand(node));

  switch (name) {
    case 'coalesce':
    case 'nullif': {
      const operands = checker.alike(operandsOf(node, 2, name === 'nullif' ? 2 : Infinity), expected);
      return call(operands, operands.find(({ type }) => type)?.type);
    }
    case 'min':
    case 'max': {
      const operand = checker.check(onlyOperand(node));
      return call([operand], operand.type);
    }
    case 'count':
      return call(
        [onlyOperand(node).kind === 'star' ? { fragments: ['*'] } : checker.check(onlyOperand(node))],
        scalar('long'),
      );
    case 'size':
      return call([checker.collection(onlyOperand(node))], scalar('integer'));
    case 'exists':
    case 'all':
    case 'any':
    case 'some':
      return quantified(checker, name, onlyOperand(node));
    case 'trim':
      return trim(checker, node);
    case 'cast':
    case 'str':
      return cast(checker, node, name === 'str' ? 'string' : node.keyword?.text);
    case 'extract': {
      const [part, from] = operandsOf(node, 2, 2);
      const unit = part?.kind === 'path' ? part.text.toLowerCase() : '';
      if (from && [...DATE_PARTS, ...TIME_PARTS].includes(unit)) return extract(checker, unit, from);
      throw new Fault('query-syntax', node, `extract() takes one of ${[...DATE_PARTS, ...TIME_PARTS].join(', ')}`);
    }
    case 'function': {
      const [first] = operandsOf(node, 1, Infinity);
      if (first?.kind !== 'string' || !/^[\w.]+$/.test(first.value))
        throw new Fault('query-syntax', node, 'function() starts with a name in quotes');
      return call(node.operands.map((operand) => checker.check(operand)));
    }
    default: {
      const known = [...SIGNATURES.keys(), ...SPECIAL, ...AGGREGATES, ...DATE_PARTS, ...TIME_PARTS];
      const hint = didYouMean(name, known) ?? `call a function of the database as function('${node.name.text}', …)`;
      throw new Fault('unknown-reference', node.name, `JPQL has no function "${node.name.text}"`, hint);
    }
  }
}

function operandsOf(node: NodeOf<'call'>, least: number, most: number): QueryNode[] {
  if (node.operands.length >= least && node.operands.length <= most) return node.operands;
  const wanted = least === most ? `${least}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  throw new Fault(
    'query-type',
    node,
    `${node.name.text}() takes ${wanted} argument${most === 1 ? '' : 's'}, not ${node.operands.length}`,
  );
}

function onlyOperand(node: NodeOf<'call'>): QueryNode {
  return operandsOf(node, 1, 1)[0] ?? node;
}

function extract(checker: Checker, unit: string, node: QueryNode): Typed {
  const { type, fragments } = checker.check(node, scalar('datetime'));
  const allowed = ['datetime', DATE_PARTS.includes(unit) ? 'date' : 'time'];
  if (type && (type.kind !== 'value' || !allowed.includes(type.type)))
    throw new Fault('query-type', node, `this has no ${unit}`);
  return { fragments: [`extract(${unit} from `, ...fragments, ')'], type: scalar('integer') };
}

function quantified(checker: Checker, name: string, node: QueryNode): Typed {
  if (node.kind !== 'subquery') throw new Fault('query-syntax', node, `${name.toUpperCase()} takes a subquery`);
  const { fragments, type } = checker.check(node);
  return { fragments: [`${name} `, ...fragments], type: name === 'exists' ? scalar('boolean') : type };
}

function trim(checker: Checker, node: NodeOf<'call'>): Typed {
  const [first, second] = operandsOf(node, 1, 2).map((operand) => checker.expect(operand, scalar('string')).fragments);
  const side = `${node.keyword?.text.toLowerCase() ?? 'both'} `;
  const inner: Fragment[] = second ? [...(first ?? []), ' from ', ...second] : ['from ', ...(first ?? [])];
  return { fragments: ['trim(', side, ...inner, ')'], type: scalar('string') };
}

function cast(checker: Checker, node: NodeOf<'call'>, target = ''): Typed {
  const [javaType, type] = CASTS.get(target.toLowerCase()) ?? [];
  if (!javaType || !type)
    throw new Fault('query-syntax', node, `cast(… AS …) takes one of ${[...CASTS.keys()].join(', ')}`);
  return {
    fragments: ['cast(', ...checker.check(onlyOperand(node)).fragments, ` as ${javaType})`],
    type: scalar(type),
  };
}
