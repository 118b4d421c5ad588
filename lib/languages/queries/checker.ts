import type { DataType } from '../../model/domain.js';
import { isRelation } from '../../model/entities.js';
import type { Alias, Fragment } from '../../model/queries.js';
import { whyOpaque } from '../../model/secrets.js';
import { isNumeric } from '../../model/types.js';
import { Fault, ReportedFault } from '../fault.js';
import { checkCall, type Checker } from './functions.js';
import { findAlias, type QueryScope, resolvePath, textAt } from './scope.js';
import type { NodeOf, QueryNode, Source } from './syntax.js';
import { areComparable, describeDataType, scalar, separated, type Typed } from './types.js';
import { asKey, asTruthValue, checkLiteral, checkName, checkParameter, pathIn } from './values.js';

const truth = (...fragments: Fragment[]): Typed => ({ fragments, type: scalar('boolean') });
const PREDICATES = ['logical', 'not', 'comparison', 'is', 'between', 'like', 'ilike', 'in', 'member'];

/** Gives the nodes of a query their types, and turns them into fragments of JPQL. */
export class QueryChecker implements Checker {
  constructor(readonly scope: QueryScope) {}

  condition(node: QueryNode): Typed {
    if (node.kind === 'group') return truth('(', ...this.condition(node.operand).fragments, ')');
    const { fragments } = this.expect(node, scalar('boolean'));
    const isPredicate = PREDICATES.includes(node.kind) || (node.kind === 'call' && /^exists$/i.test(node.name.text));
    return isPredicate ? truth(...fragments) : truth(...fragments, ' = true');
  }

  check(node: QueryNode, expected?: DataType): Typed {
    switch (node.kind) {
      case 'path':
        return this.comparable(node, expected);
      case 'parameter':
        return checkParameter(this.scope, node, expected);
      case 'string':
      case 'number':
      case 'boolean':
        return checkLiteral(node, expected);
      case 'null':
        return { fragments: ['null'] };
      case 'star':
        throw new Fault('query-syntax', node, 'only count() takes "*"');
      case 'clock':
        // Instants are stored in UTC, which the database's own clock need not be.
        return {
          fragments: [node.type === 'datetime' ? { kind: 'now' } : `local ${node.type}`],
          type: scalar(node.type),
        };
      case 'logical':
        return truth(
          ...separated(
            node.operands.map((operand) => this.condition(operand)),
            ` ${node.operator} `,
          ),
        );
      case 'not':
        return truth('not (', ...this.condition(node.operand).fragments, ')');
      case 'group': {
        const { fragments, type } = this.check(node.operand, expected);
        return { fragments: ['(', ...fragments, ')'], type };
      }
      case 'negative': {
        const { fragments, type } = this.expect(node.operand, scalar('decimal'));
        return { fragments: ['-', ...fragments], type };
      }
      case 'comparison':
        return this.comparison(node);
      case 'arithmetic':
        return this.arithmetic(node, expected);
      case 'is':
        return this.test(node);
      case 'call':
        return checkCall(this, node, expected);
      case 'case':
        return this.choice(node, expected);
      case 'subquery':
        return this.subquery(node);
      default:
        return this.negatable(node);
    }
  }

  expect(node: QueryNode, wanted: DataType): Typed {
    const checked = this.check(node, wanted);
    if (!checked.type || areComparable(checked.type, wanted)) return checked;
    const name = wanted.kind === 'value' && isNumeric(wanted.type) ? 'a number' : describeDataType(wanted);
    throw new Fault('query-type', node, `expected ${name}, found ${describeDataType(checked.type)}`);
  }

  /** Values that must have one type. The first that has a type of its own gives it to the literals and parameters. */
  alike(nodes: QueryNode[], expected?: DataType): Typed[] {
    const rank = (node: QueryNode): number => {
      if (node.kind === 'path')
        return findAlias(this.scope, node.text.split('.')[0] ?? '') || this.scope.record.name === '' ? 0 : 2;
      return { string: 2, number: 2, parameter: 3, null: 4 }[node.kind as string] ?? 1;
    };
    const anchorNode = nodes.reduce((best, node) => (rank(node) < rank(best) ? node : best));
    let anchor = this.check(anchorNode, expected);
    if (anchor.type?.list)
      throw new Fault(
        'query-type',
        anchorNode,
        'this is a collection',
        'use IS EMPTY, MEMBER OF, size() or a subquery',
      );
    if (nodes.some(({ kind }) => kind === 'string' || kind === 'number')) anchor = asKey(anchor);
    return nodes.map((node) => {
      if (node === anchorNode) return anchor;
      const mapped = (node.kind === 'string' || node.kind === 'number') && asTruthValue(anchor, node);
      return mapped || (anchor.type ? this.expect(node, anchor.type) : this.check(node, expected));
    });
  }

  collection(node: QueryNode): Typed {
    const checked = this.check(node);
    if (!checked.type?.list || !pathIn(checked)) throw new Fault('query-type', node, 'expected a collection');
    return checked;
  }

  /** Brings the alias of a join, or of an item of a subquery's from clause, into scope. */
  declare({ target, alias, join, on }: Source): Alias {
    const { scope } = this;
    const path =
      findAlias(scope, target.text.split('.')[0] ?? '') && target.text.includes('.')
        ? resolvePath(scope, target)
        : undefined;
    const last = path?.fields.at(-1);
    if (last && !isRelation(last)) throw new Fault('query-type', target, `"${last.name}" is not a relation`);
    if (!path && /^[a-z$][^.]*\.[a-z][^.]*$/.test(target.text)) resolvePath(scope, target);
    const entity = last?.target ?? scope.names.entity(textAt(scope, target), scope.record.entity.package);
    if (!entity) throw new ReportedFault();
    if (entity.mappedSuperclass)
      throw new Fault('query-type', target, `${entity.name} is a mapped superclass, which has no table`);
    if (join && !path && !on) throw new Fault('query-syntax', target, 'joining an entity by name needs ON');
    const declared: Alias = {
      name: alias?.text ?? '',
      entity,
      join: { left: join === 'left', path },
      inSubquery: scope.inSubquery,
    };
    scope.aliases.push(declared);
    if (declared.join && on) declared.join.on = this.condition(on).fragments;
    return declared;
  }

  private comparable(node: NodeOf<'path'>, expected?: DataType): Typed {
    const checked = checkName(this.scope, node, expected);
    const field = pathIn(checked)?.fields.at(-1);
    const reason = field && whyOpaque(field);
    if (reason) throw new Fault('query-type', node, reason, 'a query can only ask whether it IS NULL');
    return checked;
  }

  /** Even of an encrypted value, the database knows whether there is one. */
  private presence(operand: QueryNode): Typed | undefined {
    const named = operand.kind === 'path' ? checkName(this.scope, operand) : undefined;
    return named && !named.type?.list ? named : this.alike([operand])[0];
  }

  private comparison({ operator, left, right, ...range }: NodeOf<'comparison'>): Typed {
    const isEquality = operator === '=' || operator === '<>';
    if (isEquality && right.kind === 'null')
      return this.test({ ...range, kind: 'is', operand: left, negated: operator === '<>', test: 'null' });
    const sides = this.alike([left, right]);
    if (!isEquality && sides[0]?.type?.kind === 'entity')
      throw new Fault('query-type', range, 'records can only be compared with = and <>');
    return truth(...separated(sides, ` ${operator} `));
  }

  private arithmetic({ operator, left, right }: NodeOf<'arithmetic'>, expected?: DataType): Typed {
    const isNumber = expected?.kind === 'value' && isNumeric(expected.type);
    const wanted = operator === '||' ? scalar('string') : isNumber ? expected : scalar('decimal');
    const sides = [left, right].map((side) => this.expect(side, wanted));
    const widest = (['double', 'float', 'decimal', 'long', 'integer'] as const).find((name) =>
      sides.some(({ type }) => type?.kind === 'value' && type.type === name),
    );
    return { fragments: separated(sides, ` ${operator} `), type: widest ? scalar(widest) : wanted };
  }

  private test({ operand, negated, test }: NodeOf<'is'>): Typed {
    const checked =
      test === 'empty'
        ? this.collection(operand)
        : test === 'null'
          ? this.presence(operand)
          : this.expect(operand, scalar('boolean'));
    const fragments = checked?.fragments ?? [];
    if (test === 'empty' || test === 'null') return truth(...fragments, ` is ${negated ? 'not ' : ''}${test}`);
    return negated
      ? truth('(', ...fragments, ' is null or ', ...fragments, ` <> ${test})`)
      : truth(...fragments, ` = ${test}`);
  }

  private negatable(node: NodeOf<'between' | 'like' | 'ilike' | 'in' | 'member'>): Typed {
    const [subject = node, first = node] = node.operands;
    const keyword = ` ${node.negated ? 'not ' : ''}${node.kind} `;
    const joined = ([head, ...rest]: Typed[], open: string, separator: string, close = ''): Typed =>
      truth(...(head?.fragments ?? []), keyword + open, ...separated(rest, separator), close);
    if (node.kind === 'between') return joined(this.alike(node.operands), '', ' and ');
    if (node.kind === 'member') {
      const collection = this.collection(first);
      return joined(
        [collection.type ? this.expect(subject, { ...collection.type, list: false }) : this.check(subject), collection],
        'of ',
        '',
      );
    }
    if (node.kind !== 'in')
      return joined(
        node.operands.map((operand) => this.expect(operand, scalar('string'))),
        '',
        ' escape ',
      );
    if (node.operands.length === 2 && first.kind === 'subquery') return joined(this.alike(node.operands), '', '');
    if (node.operands.length > 2 || first.kind !== 'parameter')
      return joined(this.alike(node.operands), '(', ', ', ')');
    const [value = { fragments: [] }] = this.alike([subject]);
    return joined([value, this.check(first, { ...(value.type ?? scalar('string')), list: true })], '(', '', ')');
  }

  private choice({ subject, branches, otherwise }: NodeOf<'case'>, expected?: DataType): Typed {
    const whens = branches.map(({ when }) => when);
    const [head, ...tests] = subject
      ? this.alike([subject, ...whens])
      : [undefined, ...whens.map((when) => this.condition(when))];
    const results = this.alike([...branches.map(({ then }) => then), ...(otherwise ? [otherwise] : [])], expected);
    const arms = results.flatMap(({ fragments }, index) => {
      const test = tests[index];
      return test ? [' when ', ...test.fragments, ' then ', ...fragments] : [' else ', ...fragments];
    });
    return {
      fragments: ['case', ...(head ? [' ', ...head.fragments] : []), ...arms, ' end'],
      type: results.find(({ type }) => type)?.type,
    };
  }

  private subquery({ distinct, select, from, where, groupBy, having }: NodeOf<'subquery'>): Typed {
    const inner = new QueryChecker({ ...this.scope, aliases: [...this.scope.aliases], inSubquery: true });
    const sources = from.flatMap((source, index): Fragment[] => {
      const alias = inner.declare(source);
      const { path, on } = alias.join ?? {};
      const link = index === 0 ? '' : source.join ? ` ${source.join} join ` : path ? ' join ' : ', ';
      const target: Fragment = path ? { kind: 'path', path } : { kind: 'entity', entity: alias.entity };
      return [link, target, ' ', { kind: 'path', path: { root: alias, fields: [] } }, ...(on ? [' on ', ...on] : [])];
    });
    const [selected = { fragments: [] }] = inner.alike([select]);
    const clause = (keyword: string, parts: Typed[]): Fragment[] =>
      parts.length > 0 ? [` ${keyword} `, ...separated(parts, ', ')] : [];
    const clauses = [
      ...clause('where', where ? [inner.condition(where)] : []),
      ...clause(
        'group by',
        groupBy.map((item) => inner.check(item)),
      ),
      ...clause('having', having ? [inner.condition(having)] : []),
    ];
    return {
      fragments: [
        distinct ? '(select distinct ' : '(select ',
        ...selected.fragments,
        ' from ',
        ...sources,
        ...clauses,
        ')',
      ],
      type: selected.type,
    };
  }
}
