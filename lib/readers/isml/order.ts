import { plainText } from '../../diagnostics/source.js';
import type { EntityDeclaration, FieldDeclaration } from '../../model/declarations.js';
import { positionFieldName } from '../../model/positions.js';

/** The collections whose items have places. */
export const ORDERED = ['Array', 'List', 'Queue', 'Stack'];

/** The greatest integer, so that an item which joins from the other end of the relation comes last. */
const UNPLACED = '2147483647';

/**
 * A collection that has a join table numbers its rows. One that its items store has them keep their own positions, since
 * they can join it without its knowing. The inverse end of a many-to-many has no place for an order.
 */
export function keepOrder(collection: FieldDeclaration, items: EntityDeclaration | undefined): void {
  const relation = collection.mappedBy?.value;
  if (!relation) collection.traits.numbered = true;
  if (!relation || collection.type !== 'one-to-many' || !items) return;
  const { span } = collection.name;
  const name = plainText(
    positionFieldName(relation, (taken) => items.fields.some((field) => field.name.value === taken)),
    span,
  );
  items.fields.push({
    name,
    type: 'integer',
    default: plainText(UNPLACED, span),
    traits: { implicit: true, hidden: true, positionIn: relation },
  });
  collection.traits.positionedBy = name.value;
  collection.orderBy = [name, plainText('id', span)].map((field) => ({ field, descending: false }));
}
