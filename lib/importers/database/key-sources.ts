import { COUNTERS_TABLE } from '../../check/domain/fields.js';
import { joinedName, nameKey, sequenceName } from '../../model/sql-names.js';
import { isWholeNumber, type ScalarType } from '../../model/types.js';
import type { FieldDescription } from '../../writers/descriptions.js';
import type { SourceColumn, SourceSequence, SourceTable } from './catalogue.js';
import { isWritable, typeName } from './names.js';
import type { Source } from './source.js';

/** What Hibernate and JHipster call the one sequence of all their tables. */
const SHARED_SEQUENCES = /^(hibernate_sequence|sequence_generator)$/i;

type KeySource = Pick<FieldDescription, 'attributes' | 'children'>;

/** Where new values of a key come from. Undefined if whoever creates a record gives one. */
export function keySourceOf(
  column: SourceColumn,
  type: ScalarType,
  table: SourceTable,
  source: Source,
): KeySource | undefined {
  const isWhole = table.key.length === 1;
  // Our own migrations give a random key no default.
  if (type === 'uuid') return isWhole || column.default ? { attributes: { generator: 'auto' } } : undefined;
  if (!isWholeNumber(type)) return undefined;
  const drawn = source.sequences.find(({ name }) => name === column.sequence);
  // Hibernate would take the values between two steps of a sequence for its own.
  const isLeftToColumn = column.isIdentity || (drawn !== undefined && (!canName(drawn) || drawn.increment !== 1));
  if (isWhole && isLeftToColumn) return { attributes: { generator: 'identity' } };

  const sequence = drawn ?? (isWhole ? sequenceNamedAfter(table, column, source) : undefined);
  if (sequence && canName(sequence)) {
    const { name, start, increment } = sequence;
    const isUsual = source.server.storedName(joinedName(table.name, 'SEQ')) === name && start === 1 && increment === 1;
    const attributes = {
      name: source.server.writtenName(name),
      'initial-value': start > 1 && start < 2 ** 31 ? String(start) : undefined,
      'allocation-size': increment > 1 ? String(increment) : undefined,
    };
    return isUsual && !drawn
      ? { attributes: { generator: 'auto' } }
      : { attributes: {}, children: [{ name: 'sequence', attributes }] };
  }
  const counter = isWhole ? source.counters.find((name) => nameKey(name) === nameKey(table.name)) : undefined;
  return counter === undefined
    ? undefined
    : { attributes: {}, children: [{ name: 'key-table', attributes: { name: COUNTERS_TABLE, counter } }] };
}

function canName({ name, increment }: SourceSequence): boolean {
  return isWritable(name) && sequenceName(name) === name && increment > 0;
}

/** An application that draws its keys itself leaves no other trace than the sequence's name. */
function sequenceNamedAfter(
  table: SourceTable,
  key: SourceColumn,
  { sequences, tables }: Source,
): SourceSequence | undefined {
  const isDefault = (name: string): boolean =>
    tables.some(({ columns }) => columns.some(({ sequence }) => sequence === name));
  const free = sequences.filter(({ name }) => !isDefault(name));
  const subjectOf = (name: string): string =>
    name.replace(/^(seq|sq)_|_?(seq|sq|sequence)$/i, '').replace(/_(id|pk)$/i, '');
  const subjects = [table.name, `${table.name}_${subjectOf(key.name)}`].map((name) => typeName(name).toLowerCase());
  return (
    free.find(({ name }) => nameKey(name) === nameKey(sequenceName(joinedName(table.name, 'SEQ')))) ??
    free.find(({ name }) => subjects.includes(typeName(subjectOf(name)).toLowerCase())) ??
    free.find(({ name }) => SHARED_SEQUENCES.test(name) && key.name.toLowerCase() === 'id')
  );
}
