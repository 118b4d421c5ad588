import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { sliceText, splitText, type Text } from '../../diagnostics/source.js';
import type { DataType, Entity, Selection } from '../../model/domain.js';
import type { Alias, Path } from '../../model/queries.js';
import { Fault, type Range, ReportedFault } from '../fault.js';
import { resolveFields } from '../resolve-path.js';
import type { Word } from './syntax.js';

/** The declarations that queries and expressions can name. */
export interface Names {
  /** Reports the name if it is unknown or ambiguous. */
  entity(name: Text, near?: string): Entity | undefined;
  findSelection(name: string): Selection | undefined;
  selectionNames(): string[];
}

export interface ParameterUse {
  at: Text;
  type?: DataType;
}

/** What names mean at one place in a query. */
export interface QueryScope {
  text: Text;
  names: Names;
  diagnostics: Diagnostics;
  record: Alias;
  aliases: Alias[];
  parameters: Map<string, ParameterUse>;
  /** A finder may step through a collection, and matches when any item does. */
  throughCollections: boolean;
  inSubquery: boolean;
}

export function textAt(scope: QueryScope, { start, end }: Range): Text {
  return sliceText(scope.text, start, end);
}

export function findAlias(scope: QueryScope, name: string): Alias | undefined {
  const isNamed = (alias: Alias): boolean => alias.name.toLowerCase() === name.toLowerCase();
  return scope.aliases.findLast(isNamed) ?? (isNamed(scope.record) ? scope.record : undefined);
}

export function segmentsOf(scope: QueryScope, word: Word): Text[] {
  return splitText(textAt(scope, word), /[^.[\]]+/g);
}

export function resolvePath(scope: QueryScope, word: Word): Path {
  const segments = segmentsOf(scope, word);
  const [head] = segments;
  const alias = head && findAlias(scope, head.value);
  // A record that has no alias has its fields named bare.
  const root = alias ?? (scope.record.name === '' ? scope.record : undefined);
  const rest = alias ? segments.slice(1) : segments;
  if (head && !root) {
    const { name, entity } = scope.record;
    const isField = entity.fields.some((field) => field.name === head.value);
    const candidates = isField
      ? []
      : [name, ...scope.aliases.map((alias) => alias.name), ...scope.names.selectionNames()];
    scope.diagnostics.unknown(
      'the query has no alias',
      head,
      candidates,
      isField ? `write ${name}.${head.value}` : undefined,
    );
  }
  const fields = root && resolveFields(root.entity, rest, scope.diagnostics, scope.throughCollections);
  if (!root || !fields) throw new ReportedFault();
  const unstored = fields.find((field) => field.transient);
  if (unstored) throw new Fault('invalid-path', word, `"${unstored.name}" is transient, so the database cannot use it`);
  return { root, fields };
}
