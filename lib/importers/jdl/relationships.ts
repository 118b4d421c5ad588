import pluralize from 'pluralize';
import { isMemberName } from '../../check/naming.js';
import type { Text } from '../../diagnostics/source.js';
import type { Relationship, Side } from '../../languages/jdl/syntax.js';
import type { RelationType } from '../../model/types.js';
import { groupBy } from '../../support/collections.js';
import { capitalize, words } from '../../support/names.js';
import type { FieldDescription } from '../../writers/descriptions.js';
import type { Draft } from './draft.js';
import { memberName, oneLine, type Reading } from './reading.js';

/** The types of the owning end and of the inverse end. */
const END_TYPES = {
  OneToOne: ['one-to-one', 'one-to-one'],
  ManyToOne: ['many-to-one', 'one-to-many'],
  OneToMany: ['many-to-one', 'one-to-many'],
  ManyToMany: ['many-to-many', 'many-to-many'],
} as const;

/** A field of `entity` that refers to `target`. */
interface End {
  side: Side;
  type: RelationType;
  entity: Draft;
  target: Draft;
  name: string;
}

interface Relation {
  owning: End;
  inverse?: End;
  /** Where the file says that the owner takes its key from the target. */
  sharedKey?: Text;
}

/** Gives the entities the fields of their relationships, and the display names that those ask for. */
export function addRelationships(reading: Reading, resolve: (name: Text) => Draft | undefined): void {
  const relations: Relation[] = [];
  for (const relationship of reading.file.relationships) {
    const relation = relationOf(relationship, reading, resolve);
    if (!relation) continue;
    const earlier = relations.find((other) => isSame(other, relation));
    if (!earlier) relations.push(relation);
    else {
      if (!earlier.owning.side.field) earlier.owning = relation.owning;
      earlier.inverse ??= relation.inverse;
    }
  }
  const ends = relations.flatMap(({ owning, inverse }) => (inverse ? [owning, inverse] : [owning]));
  nameEnds(ends, reading);
  for (const relation of relations) addFields(relation, reading);
  chooseDisplayNames(ends, reading);
}

function relationOf(
  { kind, from, to, options }: Relationship,
  reading: Reading,
  resolve: (name: Text) => Draft | undefined,
): Relation | undefined {
  const [source, destination] = [resolve(from.name), resolve(to.name)];
  if (!source || !destination) return undefined;
  const end = (side: Side, type: RelationType, entity: Draft, target: Draft): End => {
    const name = side.field ? memberName(side.field.value) : camelCase(target.name.value);
    return { side, type, entity, target, name: isToMany(type) ? pluralize(name) : name };
  };
  const [owningType, inverseType] = END_TYPES[kind];
  // The many side of a one-to-many holds the reference, whether or not the file names it.
  if (kind === 'OneToMany')
    return {
      owning: end(to, owningType, destination, source),
      inverse: end(from, inverseType, source, destination),
      sharedKey: sharedKeyOf([from, to], options, reading),
    };
  // Where neither side names its field, JHipster gives each one.
  const hasInverse = to.field !== undefined || (!from.field && destination.origin !== 'built-in');
  return {
    owning: end(from, owningType, source, destination),
    inverse: hasInverse ? end(to, inverseType, destination, source) : undefined,
    sharedKey: sharedKeyOf([from, to], options, reading),
  };
}

function sharedKeyOf(sides: Side[], options: Text[], reading: Reading): Text | undefined {
  if (options.some(({ value }) => value === 'cascade')) reading.ignored.add('cascade');
  const annotated = sides.flatMap((side) => reading.annotations(side, 'id').get('id')?.name ?? []);
  return annotated[0] ?? options.find(({ value }) => value === 'jpaDerivedIdentifier');
}

/** A file may repeat a relationship, or declare it once from each side. */
function isSame(a: Relation, b: Relation): boolean {
  return (
    (['type', 'entity', 'target', 'name'] as const).every((part) => a.owning[part] === b.owning[part]) &&
    (!a.inverse || !b.inverse || a.inverse.name === b.inverse.name)
  );
}

/** The names that the file gives come first, and those that we make up give way. */
function nameEnds(ends: End[], { diagnostics }: Reading): void {
  for (const end of ends) {
    const { field } = end.side;
    if (!field || !isMemberName(field, 'field', diagnostics)) continue;
    if (isToMany(end.type) && end.entity.has(end.name)) end.name = memberName(field.value);
    end.entity.claim(end.name, field);
  }
  for (const end of ends) if (!end.side.field) end.name = end.entity.claimFree(end.name);
}

function addFields({ owning, inverse, sharedKey }: Relation, reading: Reading): void {
  const { entity, target, side, name } = owning;
  // A key that is a relation would make Hibernate fail on the other end, and a required relation means as much to users.
  if (sharedKey)
    reading.note(
      sharedKey,
      `${entity.name.value} has a key of its own, not that of ${target.name.value}, and "${name}" is required.`,
    );
  entity.fields.push(fieldOf(sharedKey ? { ...owning, side: { ...side, required: true } } : owning, {}, reading));
  inverse?.entity.fields.push(fieldOf(inverse, { 'mapped-by': owning.name }, reading));
}

function fieldOf(end: End, more: FieldDescription['attributes'], reading: Reading): FieldDescription {
  const { side, name, type, entity, target } = end;
  const obstacle = isToMany(type)
    ? 'a collection may always be empty'
    : more['mapped-by']
      ? `the relation belongs to ${target.name.value}`
      : entity === target && 'the first record has none to refer to';
  if (side.required && obstacle)
    reading.note(side.name, `${entity.name.value}.${name} is not required, since ${obstacle}.`);
  const required = side.required && !obstacle ? 'true' : undefined;
  return { name, type, attributes: { ref: target.name.value, ...more, required, help: oneLine(side.comment) } };
}

/** An entity has one display name: the field that most relationships show it by. A grid still shows the one it asks for. */
function chooseDisplayNames(ends: End[], reading: Reading): void {
  for (const [target, referring] of groupBy(ends, (end) => end.target)) {
    const wishes = referring.flatMap(({ side: { shownBy }, entity, name }) => {
      if (!shownBy || shownBy.value === 'id') return [];
      const wanted = memberName(shownBy.value);
      entity.screens.shownBy = { ...entity.screens.shownBy, [name]: wanted };
      const field = target.fields.find((each) => each.name === wanted);
      if (field && !/-to-|binary/.test(field.type)) return [field];
      if (target.origin === 'model') return [];
      delete entity.screens.shownBy[name];
      const subject = `${entity.name.value}.${name}`;
      reading.note(shownBy, `${subject} is not shown by "${wanted}", which is no plain field of ${target.name.value}.`);
      return [];
    });
    const [favourite] = [...groupBy(wishes, (field) => field)].sort(([, a], [, b]) => b.length - a.length);
    if (favourite) favourite[0].attributes['display-name'] = 'true';
  }
}

function isToMany(type: RelationType): boolean {
  return type.endsWith('-many');
}

/** `URLAlias` is `urlAlias`. */
function camelCase(entity: string): string {
  const [first = entity, ...rest] = words(entity);
  return first.toLowerCase() + rest.map(capitalize).join('');
}
