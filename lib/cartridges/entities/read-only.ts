import type { Entity, Field } from '../../model/domain.js';
import { columnsOf, keyColumns } from '../../model/entities.js';
import { isSpeltAsText } from '../../model/native-types.js';
import { isQuoted, unquoted } from '../../model/sql-names.js';
import { unique } from '../../support/collections.js';
import { javaString } from '../escape.js';
import type { JavaFile } from '../java/java-file.js';

/** Enough to give a row the same number each time, and few enough for MariaDB's sort buffer. */
const ORDERING_COLUMNS = 8;

/** Maps an entity without a key to a query that numbers the rows of its table. */
export function numberedRowsAnnotations(file: JavaFile, entity: Entity): string[] {
  const order = unique(
    entity.fields
      .filter(isOrderable)
      .flatMap(columnsOf)
      .map(({ name }) => name)
      .filter((name) => !isQuoted(name)),
  ).slice(0, ORDERING_COLUMNS);
  const number = `row_number() over (${order.length > 0 ? `order by ${order.join(', ')}` : ''})`;
  const query = `select t.*, ${number} as ${keyColumns(entity)[0]?.name ?? ''} from ${sourceOf(entity)} t`;
  return [
    file.annotation('org.hibernate.annotations.Immutable'),
    file.annotation('org.hibernate.annotations.Subselect', { value: javaString(query) }),
  ];
}

function isOrderable(field: Field): boolean {
  if (field.kind !== 'value') return true;
  return !field.id && field.type !== 'binary' && field.type !== 'text' && !isSpeltAsText(field);
}

/** Hibernate sends the query as it is. Only MariaDB reads the comment, after which the double quotes are a text to it. */
function sourceOf({ table }: Entity): string {
  return isQuoted(table) ? `(select * from /*M! \`${unquoted(table)}\` where '' <> */ ${table})` : table;
}
