import type { Range } from '../fault.js';

export interface Word extends Range {
  text: string;
}

/** JPQL as it is written, before names and types are known. */
export type QueryNode = Range &
  (
    | { kind: 'path'; text: string }
    | { kind: 'parameter'; name: string }
    | { kind: 'string'; value: string }
    | { kind: 'number'; value: string }
    | { kind: 'boolean'; value: string }
    | { kind: 'null' | 'star' }
    | { kind: 'clock'; type: 'date' | 'time' | 'datetime' }
    | { kind: 'logical'; operator: string; operands: QueryNode[] }
    | { kind: 'not' | 'negative' | 'group'; operand: QueryNode }
    | { kind: 'comparison'; operator: string; left: QueryNode; right: QueryNode }
    | { kind: 'arithmetic'; operator: string; left: QueryNode; right: QueryNode }
    | { kind: 'is'; operand: QueryNode; negated: boolean; test: string }
    | { kind: 'between' | 'like' | 'ilike' | 'in' | 'member'; negated: boolean; operands: QueryNode[] }
    | { kind: 'call'; name: Word; operands: QueryNode[]; distinct?: boolean; keyword?: Word }
    | { kind: 'case'; subject?: QueryNode; branches: { when: QueryNode; then: QueryNode }[]; otherwise?: QueryNode }
    | ({ kind: 'subquery' } & Subquery)
  );

export type NodeOf<K extends QueryNode['kind']> = QueryNode & { kind: K };

export interface Subquery {
  distinct: boolean;
  select: QueryNode;
  from: Source[];
  where?: QueryNode;
  groupBy: QueryNode[];
  having?: QueryNode;
}

/** One item of a from clause. The first, and any after a comma, has no `join`. */
export interface Source {
  join?: 'inner' | 'left';
  target: Word;
  alias?: Word;
  on?: QueryNode;
}

export interface OrderItem {
  value: QueryNode;
  direction: string;
}
