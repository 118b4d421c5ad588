import pluralize from 'pluralize';
import { plainText, splitText, type Text } from '../../diagnostics/source.js';
import type { EntityDeclaration, FieldDeclaration, OrderDeclaration } from '../../model/declarations.js';
import { CASCADES, type Cascade, isOneOf } from '../../model/types.js';
import { unique } from '../../support/collections.js';
import { compareText, freeName, uncapitalize, simpleName } from '../../support/names.js';
import { FETCH, readAttribute } from './attributes.js';
import type { UmlContext } from './context.js';
import { columnName, foreignKeyName, sqlWords, tableName } from './sql-names.js';
import { takeStereotype, takeTag, takeTags, type UmlAssociation, type UmlClass, type UmlEnd } from './uml.js';

const HIBERNATE_CASCADES = new Map<string, Cascade[]>([
  ['save_update', ['persist', 'merge']],
  ['create', ['persist']],
  ['delete', ['remove']],
  ['evict', ['detach']],
  ['none', []],
]);

/** In the order of a collection, it stands for the key of the items. */
export const KEY = '';

/** An end with its class. It becomes a field of the class at the other end. */
export interface Side {
  end: UmlEnd;
  type: UmlClass;
  name: Text;
}

/** Undefined unless the association joins two classes of the model. One with no navigable end goes both ways. */
export function sidesOf({ ends }: UmlAssociation, context: UmlContext): [Side, Side] | undefined {
  const [first, second, third] = ends.map((end): Side | undefined => {
    const type = context.classOf(end.type);
    const single = uncapitalize(type?.name.value ?? '');
    const implied = end.many && context.isOn('pluralizeAssociationEndNames') ? pluralize(single) : single;
    const navigable = end.navigable || ends.every((each) => !each.navigable);
    return type && { end: { ...end, navigable }, type, name: plainText(end.name.value || implied, end.name.span) };
  });
  return first && second && !third ? [first, second] : undefined;
}

export function readAssociation(
  association: UmlAssociation,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  const sides = sidesOf(association, context);
  if (!sides) {
    if (association.ends.some((end) => context.is(context.classOf(end.type), 'entity')))
      context.warn(association.name, 'an association that does not join two classes of the model is left out');
    return;
  }
  const [a, b] = sides;
  if (entities.has(a.type) && entities.has(b.type))
    return readRelation(association, owns(a, b, context) ? [a, b] : [b, a], entities, context);
  for (const [own, other] of [sides, [b, a] as const]) {
    const holder = entities.get(own.type);
    if (!holder || !other.end.navigable) continue;
    const isValue = context.is(other.type, 'embedded') || context.is(other.type, 'enumeration');
    const field = isValue ? readAttribute({ ...other.end, name: other.name }, context) : undefined;
    if (field) holder.fields.push(field);
    else if (!isValue)
      context.warn(
        other.name,
        `the association to ${other.type.name.value} is left out: it is no entity, enumeration or embedded value`,
      );
  }
}

/** Whether the class of the first side holds the foreign key or the join table. */
function owns(own: Side, other: Side, context: UmlContext): boolean {
  const rank = ({ end, type }: Side, { end: far }: Side): number[] =>
    [
      far.navigable && !far.stereotypes.has('Transient'),
      end.many && !far.many,
      far.stereotypes.has('Identifier'),
      end.aggregation !== undefined,
      context.isRequired(far),
    ]
      .map(Number)
      .concat(type.name.value.length);
  const [ours, theirs] = [rank(own, other), rank(other, own)];
  const decisive = ours.map((value, index) => value - (theirs[index] ?? 0)).find((difference) => difference !== 0);
  return (decisive ?? compareText(other.type.name.value + own.name.value, own.type.name.value + other.name.value)) >= 0;
}

function readRelation(
  association: UmlAssociation,
  [owner, inverse]: [Side, Side],
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  avoidNamesakes(owner, inverse, entities, context);
  const columnOf = ({ end, name, type }: Side): string =>
    takeTag(end, 'persistence_column')?.value ??
    foreignKeyName(name.value, context, inverse.end.many ? keyColumnOf(type, entities, context) : undefined);
  const constraintOf = ({ end }: Side): string | undefined =>
    hasExtensions(context) ? takeTag(end, 'persistence_foreignkey_constraint')?.value : undefined;
  const owning = relationField(owner, inverse, context);
  if (inverse.end.many) {
    owning.foreignKey = constraintOf(owner);
    owning.joinTable = {
      name: takeTag(association, 'persistence_table'),
      preferredName: joinTableName(association, [owner, inverse], entities, context),
      column: columnOf(owner),
      inverseColumn: columnOf(inverse),
      inverseForeignKey: owning.foreignKey && constraintOf(inverse),
    };
  } else {
    owning.column = columnOf(inverse);
    owning.foreignKey = constraintOf(inverse);
    owning.traits.id = takeStereotype(inverse.end, 'Identifier');
    owning.traits.required = !owning.traits.transient && context.isRequired(inverse.end);
  }
  entities.get(owner.type)?.fields.push(owning);
  if (!owner.end.navigable) return;
  const mapped = relationField(inverse, owner, context);
  entities.get(inverse.type)?.fields.push({ ...mapped, mappedBy: mapped.traits.transient ? undefined : owning.name });
}

/** AndroMDA's how-to joins the names of the two tables. Its cartridges join those of the two ends, in alphabetical order. */
function joinTableName(
  { name }: UmlAssociation,
  sides: Side[],
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): string {
  const separator = context.setting('relationNameSeparator');
  if (!name.value && context.setting('sqlNames') === 'plain')
    return sides.map(({ type }) => entities.get(type)?.table).join(separator);
  const ends = sides.map((side) => side.name.value).sort(compareText);
  return tableName(sqlWords(name.value || ends.join(separator), context), context);
}

/** Undefined for a composite key, whose columns each add their own name. */
function keyColumnOf(
  type: UmlClass,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): string | undefined {
  const lineage = context.lineage(type);
  const [only, other] = lineage.flatMap((each) => entities.get(each)?.fields.filter(({ traits }) => traits.id) ?? []);
  if (only) return other ? undefined : only.column;
  return columnName(context.defaultKeyName(lineage.at(-1) ?? type), context);
}

/** Unnamed ends are named after their class, and so collide where two associations join the same classes. */
function avoidNamesakes(
  owner: Side,
  inverse: Side,
  entities: Map<UmlClass, EntityDeclaration>,
  context: UmlContext,
): void {
  for (const [own, far] of [
    [owner, inverse],
    [inverse, owner],
  ] as const) {
    if (far.end.name.value || !far.end.navigable) continue;
    const taken = context
      .lineage(own.type)
      .flatMap((type) => entities.get(type)?.fields.map(({ name }) => name.value) ?? []);
    if (own.type === far.type && (far === owner || own.end.name.value)) taken.push(own.name.value);
    const free = freeName(far.name.value, (name) => taken.includes(name));
    if (free !== far.name.value)
      context.warn(
        far.name,
        `${own.type.name.value} has a "${far.name.value}" already, so this end is "${free}"`,
        'name the end',
      );
    far.name = plainText(free, far.name.span);
  }
}

function hasExtensions(context: UmlContext): boolean {
  return context.setting('persistenceProviderExtensions') === 'hibernate';
}

/** The field by which the class of `own` reaches that of `far`. */
function relationField(own: Side, far: Side, context: UmlContext): FieldDeclaration {
  const { end, name } = far;
  const isComposite = own.end.aggregation === 'composite';
  const isEager = !end.many || (isComposite && context.isOn('compositionDefinesEagerLoading'));
  const words = [
    ...takeTags(end, 'persistence_cascade_type'),
    ...(hasExtensions(context) ? takeTags(end, 'hibernate_cascade') : []),
  ]
    .flatMap((text) => splitText(text))
    .flatMap((text) =>
      cascadeWords(simpleName(text.value).toLowerCase(), context).map((value) => ({ ...text, value })),
    );
  const isImplied = isComposite && words.length === 0;
  const cascades = words.filter(({ value }) => value !== 'delete_orphan').flatMap((word) => cascadesOf(word, context));
  return {
    name,
    type: `${own.end.many ? 'many' : 'one'}-to-${end.many ? 'many' : 'one'}`,
    ref: context.qualifiedName(far.type, name),
    orderBy: end.many ? orderOf(end, context) : undefined,
    traits: {
      documentation: end.documentation,
      transient: takeStereotype(end, 'Transient'),
      protectedAccess: end.protected,
      hidden: end.protected,
      fetch: context.choiceTag(end, 'persistence_fetch_type', FETCH) ?? (isEager ? 'eager' : 'lazy'),
      cascade: isImplied ? ['all'] : unique(cascades),
      orphanRemoval: !own.end.many && (isImplied || words.some(({ value }) => value === 'delete_orphan')),
    },
  };
}

/** Hibernate's mapping files spell them with hyphens. */
function cascadeWords(word: string, context: UmlContext): string[] {
  if (!context.readsAllTags) return [word];
  return word === 'all-delete-orphan' ? ['all', 'delete_orphan'] : [word.replaceAll('-', '_')];
}

function cascadesOf(word: Text, context: UmlContext): Cascade[] {
  const cascades = isOneOf(CASCADES, word.value) ? [word.value] : HIBERNATE_CASCADES.get(word.value);
  if (!cascades) context.warn(word, `the cascade ${word.value.toUpperCase()} has no counterpart in JPA`);
  return cascades ?? [];
}

/** A tag that names no attribute orders by the key. */
function orderOf(end: UmlEnd, context: UmlContext): OrderDeclaration[] {
  return takeTags(end, 'persistence_orderBy')
    .flatMap((text) => (text.value ? splitText(text, /[^,\s][^,]*/g) : [text]))
    .flatMap((item) => {
      const words = splitText(item);
      const direction = /^(asc|desc)$/i.test(words.at(-1)?.value ?? '') ? words.pop() : undefined;
      const field = words[0] ?? (context.readsAllTags ? plainText(KEY, item.span) : undefined);
      return field ? [{ field, descending: direction?.value.toLowerCase() === 'desc' }] : [];
    });
}
