import pluralize from 'pluralize';
import { sqlName, unquoted } from '../../model/sql-names.js';
import { capitalize, freeName, words } from '../../support/names.js';

/** Whether a model can write this name of a table, a column or a constraint. */
export function isWritable(name: string): boolean {
  return /^[\p{L}\p{N}_][\p{L}\p{N}_ #$-]*$/u.test(name) && unquoted(sqlName(name)) === name && name.trim() === name;
}

function wordsOf(name: string): string[] {
  return words(name).map((word) => word.toLowerCase());
}

/** `order_details` is `OrderDetail`. */
export function typeName(table: string): string {
  const parts = wordsOf(table.replace(/^tbl(_|(?=\p{Lu}))/u, ''));
  const last = parts.pop() ?? '';
  // The library would make Latin of these, or cut a word that only ends like a plural.
  const isSingular = /(ss|[^n]us|is|data|media)$/.test(last) || last.length <= 2;
  const name = [...parts, isSingular ? last : pluralize.singular(last)].map(capitalize).join('');
  return /^\p{Lu}/u.test(name) ? name : `Table${name}`;
}

/** `FIRST_NAME` is `firstName`. */
export function memberName(column: string): string {
  const [first = '', ...rest] = wordsOf(column);
  const name = first + rest.map(capitalize).join('');
  return /^\p{L}/u.test(name) ? name : `field${name}`;
}

export function pluralName(name: string): string {
  return pluralize(memberName(name));
}

/** What a column that refers to a key says besides that: `support_rep_id` is `supportRep`. Empty if nothing. */
export function roleName(column: string, referenced: string): string {
  const parts = wordsOf(column);
  const isMark = (word = ''): boolean => ['id', 'fk', 'key', 'uuid', wordsOf(referenced).at(-1)].includes(word);
  if (isMark(parts.at(-1))) parts.pop();
  else if (['id', 'fk'].includes(parts[0] ?? '')) parts.shift();
  return parts.length > 0 ? memberName(parts.join('_')) : '';
}

/** `PG-13` is `PG_13`. */
export function optionName(label: string): string {
  const name = words(label).join('_').toUpperCase().slice(0, 100);
  return /^\p{L}/u.test(name) ? name : name ? `_${name}` : 'OPTION';
}

/** Names that differ in more than their case. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: string[] = []) {
    this.taken = new Set(taken.map((name) => name.toLowerCase()));
  }

  /** The first of the names that is free, or else the last with a number. */
  claim(...wanted: string[]): string {
    const isTaken = (name: string): boolean => this.taken.has(name.toLowerCase());
    const name = wanted.find((each) => each && !isTaken(each)) ?? freeName(wanted.at(-1) ?? '', isTaken);
    this.taken.add(name.toLowerCase());
    return name;
  }
}
