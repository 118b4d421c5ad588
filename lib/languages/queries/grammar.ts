import { EmbeddedActionsParser, type IToken } from 'chevrotain';
import type { Range } from '../fault.js';
import { PARSER_MESSAGES } from '../parser-messages.js';
import type { OrderItem, QueryNode, Source, Word } from './syntax.js';
import { T, TOKENS } from './tokens.js';

const rangeOf = (token: IToken): Range => ({ start: token.startOffset, end: token.startOffset + token.image.length });
const wordOf = (token: IToken): Word => ({ text: token.image, ...rangeOf(token) });
const normalized = (token: IToken): string => token.image.toLowerCase().replace(/\s+/g, ' ');

/** The JPQL of `<from>`, `<where>` and `<default-order-by>`. */
export class QueryGrammar extends EmbeddedActionsParser {
  constructor() {
    super(TOKENS, { errorMessageProvider: PARSER_MESSAGES, skipValidations: true, maxLookahead: 2 });
    this.performSelfAnalysis();
  }

  readonly condition = this.RULE('condition', (): QueryNode => {
    const operands: QueryNode[] = [this.SUBRULE(this.conjunction)];
    this.MANY(() => {
      this.CONSUME(T.Or);
      operands.push(this.SUBRULE2(this.conjunction));
    });
    return this.ACTION(() => this.logical('or', operands));
  });

  readonly orderBy = this.RULE('orderBy', (): OrderItem[] => {
    const items: OrderItem[] = [];
    this.AT_LEAST_ONE_SEP({
      SEP: T.Comma,
      DEF: () => {
        const value = this.SUBRULE(this.sum);
        const words = [this.OPTION(() => this.CONSUME(T.Direction)), this.OPTION2(() => this.CONSUME(T.Nulls))];
        this.ACTION(() =>
          items.push({ value, direction: words.flatMap((word) => (word ? [normalized(word)] : [])).join(' ') }),
        );
      },
    });
    return items;
  });

  readonly sources = this.RULE('sources', (): Source[] => {
    const sources = [this.SUBRULE(this.source)];
    this.MANY(() => {
      const link = this.OR([{ ALT: () => this.CONSUME(T.Join) }, { ALT: () => this.CONSUME(T.Comma) }]);
      const source = this.SUBRULE2(this.source);
      const on = this.OPTION(() => {
        this.CONSUME(T.On);
        return this.SUBRULE(this.condition);
      });
      this.ACTION(() =>
        sources.push({
          ...source,
          on,
          join: link.image === ',' ? undefined : /^left/i.test(link.image) ? 'left' : 'inner',
        }),
      );
    });
    return sources;
  });

  private readonly source = this.RULE('source', (): Source => {
    // An entity may be called Case or End.
    const target = this.OR(
      [T.Name, T.Case, T.End].map((type, index) => ({ ALT: () => this.consume(index + 1, type) })),
    );
    this.OPTION(() => this.CONSUME(T.As));
    const alias = this.OPTION2(() => this.CONSUME(T.Name));
    return this.ACTION(() => ({ target: wordOf(target), alias: alias && wordOf(alias) }));
  });

  private readonly conjunction = this.RULE('conjunction', (): QueryNode => {
    const operands: QueryNode[] = [this.SUBRULE(this.negation)];
    this.MANY(() => {
      this.CONSUME(T.And);
      operands.push(this.SUBRULE2(this.negation));
    });
    return this.ACTION(() => this.logical('and', operands));
  });

  private readonly negation = this.RULE('negation', (): QueryNode =>
    this.OR([
      {
        ALT: (): QueryNode => {
          const not = this.CONSUME(T.Not);
          const operand = this.SUBRULE(this.negation);
          return this.ACTION(() => ({ kind: 'not', operand, ...this.since(not.startOffset) }));
        },
      },
      { ALT: () => this.SUBRULE(this.predicate) },
    ]),
  );

  private readonly predicate = this.RULE('predicate', (): QueryNode => {
    const left = this.SUBRULE(this.sum);
    const tested = this.OPTION(() =>
      this.OR<QueryNode>([
        {
          ALT: () => {
            const operator = this.CONSUME(T.Comparison).image;
            const right = this.SUBRULE2(this.sum);
            return this.ACTION(() => ({
              kind: 'comparison',
              operator: operator === '!=' ? '<>' : operator,
              left,
              right,
              ...this.since(left.start),
            }));
          },
        },
        {
          ALT: () => {
            const words = normalized(this.CONSUME(T.Is)).split(' ');
            return this.ACTION(() => ({
              kind: 'is',
              operand: left,
              negated: words.length > 2,
              test: words.at(-1) ?? '',
              ...this.since(left.start),
            }));
          },
        },
        {
          ALT: () => {
            const negated = this.OPTION2(() => this.CONSUME(T.Not)) !== undefined;
            const test = this.SUBRULE(this.negatableTest);
            return this.ACTION(() => ({
              kind: test.kind,
              negated,
              operands: [left, ...test.operands],
              ...this.since(left.start),
            }));
          },
        },
      ]),
    );
    return tested ?? left;
  });

  private readonly negatableTest = this.RULE('negatableTest', () =>
    this.OR<{ kind: 'between' | 'like' | 'ilike' | 'in' | 'member'; operands: QueryNode[] }>({
      ERR_MSG: 'BETWEEN, LIKE, IN or MEMBER OF',
      DEF: [
        {
          ALT: () => {
            this.CONSUME(T.Between);
            const low = this.SUBRULE(this.sum);
            this.CONSUME(T.And);
            return { kind: 'between', operands: [low, this.SUBRULE2(this.sum)] };
          },
        },
        {
          ALT: () => {
            const kind = normalized(this.CONSUME(T.Like)) === 'like' ? 'like' : 'ilike';
            const operands = [this.SUBRULE3(this.sum)];
            this.OPTION(() => {
              this.CONSUME(T.Escape);
              operands.push(this.SUBRULE(this.literal));
            });
            return { kind, operands };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.In);
            return { kind: 'in', operands: this.SUBRULE(this.inList) };
          },
        },
        {
          ALT: () => {
            this.CONSUME(T.MemberOf);
            return { kind: 'member', operands: [this.SUBRULE4(this.sum)] };
          },
        },
      ],
    }),
  );

  private readonly inList = this.RULE('inList', (): QueryNode[] =>
    this.OR([
      { ALT: () => [this.SUBRULE(this.literal)] },
      {
        ALT: () => {
          const items: QueryNode[] = [];
          this.CONSUME(T.Open);
          this.AT_LEAST_ONE_SEP({ SEP: T.Comma, DEF: () => items.push(this.SUBRULE(this.argument)) });
          this.CONSUME(T.Close);
          return items;
        },
      },
    ]),
  );

  private readonly sum = this.RULE('sum', (): QueryNode => {
    let left = this.SUBRULE(this.product);
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(T.Sign) }, { ALT: () => this.CONSUME(T.Concat) }]);
      const right = this.SUBRULE2(this.product);
      this.ACTION(
        () => (left = { kind: 'arithmetic', operator: operator.image, left, right, ...this.since(left.start) }),
      );
    });
    return left;
  });

  private readonly product = this.RULE('product', (): QueryNode => {
    let left = this.SUBRULE(this.factor);
    this.MANY(() => {
      const operator = this.OR([{ ALT: () => this.CONSUME(T.Star) }, { ALT: () => this.CONSUME(T.Slash) }]);
      const right = this.SUBRULE2(this.factor);
      this.ACTION(
        () => (left = { kind: 'arithmetic', operator: operator.image, left, right, ...this.since(left.start) }),
      );
    });
    return left;
  });

  private readonly factor = this.RULE('factor', (): QueryNode => {
    const sign = this.OPTION(() => this.CONSUME(T.Sign));
    const operand = this.OR<QueryNode>([
      { ALT: () => this.SUBRULE(this.literal) },
      { ALT: () => this.SUBRULE(this.pathOrCall) },
      { ALT: () => this.SUBRULE(this.choice) },
      {
        ALT: () => {
          const open = this.CONSUME(T.Open);
          const inner = this.SUBRULE(this.argument);
          this.CONSUME(T.Close);
          return this.ACTION(() =>
            inner.kind === 'subquery' ? inner : { kind: 'group', operand: inner, ...this.since(open.startOffset) },
          );
        },
      },
    ]);
    return this.ACTION(() => {
      if (sign?.image !== '-') return operand;
      const range = this.since(sign.startOffset);
      return operand.kind === 'number'
        ? { kind: 'number', value: `-${operand.value}`, ...range }
        : { kind: 'negative', operand, ...range };
    });
  });

  private readonly literal = this.RULE('literal', (): QueryNode => {
    const types = [T.Parameter, T.String, T.Temporal, T.Number, T.Boolean, T.Null, T.Clock];
    const token = this.OR(types.map((type) => ({ ALT: () => this.CONSUME(type) })));
    return this.ACTION(() => literalNode(token));
  });

  private readonly argument = this.RULE('argument', (): QueryNode =>
    this.OR([{ ALT: () => this.SUBRULE(this.subquery) }, { ALT: () => this.SUBRULE(this.condition) }]),
  );

  private readonly pathOrCall = this.RULE('pathOrCall', (): QueryNode => {
    const name = wordOf(this.CONSUME(T.Name));
    const call = this.OPTION((): QueryNode => {
      const operands: QueryNode[] = [];
      this.CONSUME(T.Open);
      const distinct = this.OPTION2(() => this.CONSUME(T.Distinct)) !== undefined;
      // TRIM(LEADING 'x' FROM s), EXTRACT(YEAR FROM d), CAST(n AS String) and COUNT(*).
      let keyword = this.OPTION3(() => this.CONSUME(T.Side));
      this.MANY_SEP({ SEP: T.Comma, DEF: () => operands.push(this.SUBRULE(this.argument)) });
      this.OPTION4(() => operands.push({ kind: 'star', ...rangeOf(this.CONSUME(T.Star)) }));
      this.OPTION5(() => {
        this.CONSUME(T.From);
        operands.push(this.SUBRULE(this.sum));
      });
      this.OPTION6(() => {
        this.CONSUME(T.As);
        keyword = this.CONSUME2(T.Name);
      });
      this.CONSUME(T.Close);
      return this.ACTION(() => ({
        kind: 'call',
        name,
        operands,
        distinct,
        keyword: keyword && wordOf(keyword),
        ...this.since(name.start),
      }));
    });
    return call ?? { kind: 'path', ...name };
  });

  private readonly choice = this.RULE('choice', (): QueryNode => {
    const first = this.CONSUME(T.Case);
    const subject = this.OPTION(() => this.SUBRULE(this.sum));
    const branches: { when: QueryNode; then: QueryNode }[] = [];
    this.AT_LEAST_ONE(() => {
      this.CONSUME(T.When);
      const when = this.SUBRULE(this.condition);
      this.CONSUME(T.Then);
      branches.push({ when, then: this.SUBRULE2(this.sum) });
    });
    const otherwise = this.OPTION2(() => {
      this.CONSUME(T.Else);
      return this.SUBRULE3(this.sum);
    });
    this.CONSUME(T.End);
    return this.ACTION(() => ({ kind: 'case', subject, branches, otherwise, ...this.since(first.startOffset) }));
  });

  private readonly subquery = this.RULE('subquery', (): QueryNode => {
    const first = this.CONSUME(T.Select);
    const distinct = this.OPTION(() => this.CONSUME(T.Distinct)) !== undefined;
    const select = this.SUBRULE(this.sum);
    this.CONSUME(T.From);
    const from = this.SUBRULE(this.sources);
    const where = this.OPTION2(() => {
      this.CONSUME(T.Where);
      return this.SUBRULE(this.condition);
    });
    const groupBy: QueryNode[] = [];
    this.OPTION3(() => {
      this.CONSUME(T.GroupBy);
      this.AT_LEAST_ONE_SEP({ SEP: T.Comma, DEF: () => groupBy.push(this.SUBRULE2(this.sum)) });
    });
    const having = this.OPTION4(() => {
      this.CONSUME(T.Having);
      return this.SUBRULE2(this.condition);
    });
    return this.ACTION(() => ({
      kind: 'subquery',
      distinct,
      select,
      from,
      where,
      groupBy,
      having,
      ...this.since(first.startOffset),
    }));
  });

  private since(start: number): Range {
    return { start, end: rangeOf(this.LA(0)).end };
  }

  private logical(operator: string, operands: QueryNode[]): QueryNode {
    const [first] = operands;
    return first && operands.length === 1
      ? first
      : { kind: 'logical', operator, operands, ...this.since(first?.start ?? 0) };
  }
}

function literalNode(token: IToken): QueryNode {
  const { image, tokenType } = token;
  const range = rangeOf(token);
  if (tokenType === T.Parameter) return { kind: 'parameter', name: image.slice(1), ...range };
  if (tokenType === T.String) return { kind: 'string', value: image.slice(1, -1).replaceAll("''", "'"), ...range };
  if (tokenType === T.Temporal) return { kind: 'string', value: image.split("'")[1] ?? '', ...range };
  if (tokenType === T.Number) return { kind: 'number', value: image.replace(/(bd|[ldf])$/i, ''), ...range };
  if (tokenType === T.Boolean) return { kind: 'boolean', value: image.toLowerCase(), ...range };
  if (tokenType === T.Null) return { kind: 'null', ...range };
  return {
    kind: 'clock',
    type: /timestamp|datetime/i.test(image) ? 'datetime' : /date/i.test(image) ? 'date' : 'time',
    ...range,
  };
}
