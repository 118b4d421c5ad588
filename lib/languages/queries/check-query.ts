import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { QueryDeclaration } from '../../model/declarations.js';
import { writtenFields } from '../../model/paths.js';
import type { Alias, Preset, Query } from '../../model/queries.js';
import { catchingFaults, Fault } from '../fault.js';
import { QueryChecker } from './checker.js';
import { parseCondition, parseOrderBy, parseSources } from './parse.js';
import type { Names, ParameterUse } from './scope.js';
import type { QueryNode } from './syntax.js';
import { constant, pathIn } from './values.js';

export interface QueryContext {
  names: Names;
  diagnostics: Diagnostics;
  record: Alias;
  /** Joins that are in scope already: an action sees those of its grid. */
  outerJoins?: Alias[];
  /** Parameters whose types are known beforehand. */
  parameters?: Map<string, ParameterUse>;
  throughCollections?: boolean;
}

export interface CheckedQuery extends Omit<Query, 'parameters'> {
  uses: Map<string, ParameterUse>;
  /** False after a fault: what the query uses is then only partly known. */
  complete: boolean;
}

export function checkQuery(declaration: Omit<QueryDeclaration, 'parameters'>, context: QueryContext): CheckedQuery {
  const { names, diagnostics, record, outerJoins = [], throughCollections = false } = context;
  const aliases = [...outerJoins];
  const query: CheckedQuery = {
    record,
    joins: [],
    orderBy: [],
    presets: [],
    uses: new Map(context.parameters),
    complete: true,
  };
  const clause = (text: Text | undefined, check: (checker: QueryChecker, source: string) => void): void => {
    if (!text) return;
    const checker = new QueryChecker({
      text,
      names,
      diagnostics,
      record,
      aliases,
      parameters: query.uses,
      throughCollections,
      inSubquery: false,
    });
    const passed = catchingFaults(text, 'query-syntax', diagnostics, () => {
      check(checker, text.value);
      return true;
    });
    query.complete &&= passed === true;
  };

  clause(declaration.from, (checker, source) => query.joins.push(...checkJoins(checker, source)));
  // The aliases of a refused <from> are not missed again wherever they are used.
  if (!query.complete) for (const word of declaration.from?.value.split(/\s+/) ?? []) diagnostics.excuse(word);
  clause(declaration.where, (checker, source) => {
    const condition = parseCondition(source);
    query.where = checker.condition(condition).fragments;
    query.conjuncts = conjunctsOf(condition).map((conjunct) => checker.condition(conjunct).fragments);
    query.presets = conjunctsOf(condition).flatMap((conjunct) => presetOf(checker, conjunct) ?? []);
  });
  clause(declaration.orderBy, (checker, source) => {
    query.orderBy = parseOrderBy(source).map(({ value, direction }) => ({
      value: checker.alike([value]).flatMap(({ fragments }) => fragments),
      direction,
    }));
  });
  return query;
}

function checkJoins(checker: QueryChecker, source: string): Alias[] {
  const [first, ...joins] = parseSources(source);
  if (first?.target.text !== '$record' || first.alias) {
    throw new Fault(
      'query-syntax',
      first?.target ?? { start: 0, end: 1 },
      '<from> starts with $record, followed by joins',
    );
  }
  const seen = new Set<string>();
  return joins.map((join) => {
    if (!join.join) throw new Fault('query-syntax', join.target, 'write JOIN or LEFT JOIN instead of a comma');
    if (join.alias && seen.has(join.alias.text))
      throw new Fault('duplicate-name', join.alias, `the alias "${join.alias.text}" is declared twice`);
    seen.add(join.alias?.text ?? '');
    return checker.declare(join);
  });
}

function conjunctsOf(node: QueryNode): QueryNode[] {
  if (node.kind === 'group') return conjunctsOf(node.operand);
  return node.kind === 'logical' && node.operator === 'and' ? node.operands.flatMap(conjunctsOf) : [node];
}

function presetOf(checker: QueryChecker, node: QueryNode): Preset | undefined {
  if (node.kind !== 'comparison' || node.operator !== '=') return undefined;
  const nodes = [node.left, node.right];
  const sides = checker.alike(nodes);
  const at = sides.findIndex((side) => pathIn(side));
  const [subject, other, otherNode] = [sides[at], sides[1 - at], nodes[1 - at]];
  const path = subject && pathIn(subject);
  if (!path || !other || !otherNode || writtenFields(path)?.length !== 1) return undefined;
  const isPlainLiteral =
    typeof other.fragments[0] === 'string' && 'value' in otherNode && subject.type?.kind === 'value';
  try {
    const { fragments } =
      isPlainLiteral && subject.type?.kind === 'value' ? constant(subject.type, otherNode.value, otherNode) : other;
    const [value] = fragments;
    return fragments.length === 1 &&
      typeof value === 'object' &&
      (value.kind === 'parameter' || value.kind === 'constant' || value.kind === 'user')
      ? { path, value }
      : undefined;
  } catch (error) {
    // `count = 1.5` is a fair condition, though no row can start with that value.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}
