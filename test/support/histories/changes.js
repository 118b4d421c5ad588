// The changes that a team makes to a model. Each takes a sketch and the dice, and gives `LOSSY` if it needs consent.
import { fieldsOf, lineageOf } from './sketch.js';

export const LOSSY = 'lossy';

/** Few, so that two branches often choose the same. */
const NEW_NAMES = ['Alpha', 'Beta', 'Gamma', 'Delta'];
const STRATEGIES = ['single-table', 'joined', 'table-per-class'];

const where = (items, test = () => true) => Object.keys(items).filter((id) => test(items[id], id));
const childrenOf = (sketch, id) => where(sketch.entities, ({ parent }) => parent === id);
const roots = (sketch) => where(sketch.entities, ({ parent }) => !parent);

/** Changes one of the things that pass the test, if there is one. */
const onOne = (kind, test, change) => (sketch, dice) => {
  const id = dice.pick(where(sketch[kind], (item, each) => test(item, sketch, each)));
  return id && change(sketch[kind][id], sketch, dice, id);
};

function add(kind, sketch, id, item) {
  if (sketch.used.includes(id)) return undefined;
  sketch.used.push(id);
  sketch[kind][id] = item;
  return id;
}

function addEntity(sketch, dice, traits) {
  const name = dice.pick(NEW_NAMES);
  return add('entities', sketch, name, { name, key: 'integer', ...traits });
}

export function addField(sketch, dice, owner = dice.pick(where(sketch.entities)), stem = dice.pick(NEW_NAMES)) {
  const name = `${owner.toLowerCase()}${stem}`;
  const type = dice.pick(['string', 'string', 'string', 'integer', 'enum', 'link', 'link']);
  const link = { target: dice.pick(where(sketch.entities)), shape: dice.pick(['column', 'column', 'table']) };
  add('fields', sketch, name, { owner, name, type, ...(type === 'link' && link) });
}

const rename = (item, _sketch, dice) => void (item.name += dice.pick(['X', 'Y']));
const isPlain = ({ from, boxed, isFresh }) => !from && !boxed && !isFresh;

function swap(one, other, key) {
  if (other) [one[key], other[key]] = [other[key], one[key]];
}

export const CHANGES = {
  addEntity(sketch, dice) {
    const id = addEntity(sketch, dice);
    if (id) addField(sketch, dice, id);
  },
  addSubclass(sketch, dice) {
    const id = addEntity(sketch, dice, { parent: dice.pick(where(sketch.entities)) });
    if (id) addField(sketch, dice, id);
  },
  addField: (sketch, dice) => addField(sketch, dice),
  addAnotherField: (sketch, dice) => addField(sketch, dice),
  renameEntity: onOne('entities', () => true, rename),
  renameField: onOne('fields', () => true, rename),
  renameOption: onOne('options', () => true, rename),
  swapEntities: onOne('entities', isPlain, (entity, { entities }, dice) =>
    swap(entity, entities[dice.pick(where(entities, isPlain))], 'name'),
  ),
  swapFields: onOne('fields', isPlain, (field, { fields }, dice) =>
    swap(
      field,
      fields[
        dice.pick(
          where(
            fields,
            (other) =>
              isPlain(other) && other.owner === field.owner && other.type === field.type && other.shape === field.shape,
          ),
        )
      ],
      'name',
    ),
  ),
  swapOptions: onOne('options', isPlain, (option, { options }, dice) =>
    swap(option, options[dice.pick(where(options, isPlain))], 'name'),
  ),
  renumberOptions: onOne(
    'options',
    () => true,
    (option, { options }, dice) => swap(option, options[dice.pick(where(options))], 'value'),
  ),
  addOption(sketch, dice) {
    const name = dice.pick(NEW_NAMES).toUpperCase();
    add('options', sketch, name, { name, value: 10 + sketch.used.length });
  },
  removeOption: onOne(
    'options',
    ({ isFresh }, { options }) => !isFresh && where(options).length > 2,
    (_option, { options }, _dice, id) => delete options[id] && LOSSY,
  ),
  widen: onOne(
    'fields',
    ({ type }) => type === 'string',
    (field, _sketch, dice) => void (field.length = (field.length ?? 255) + dice.pick([45, 145])),
  ),
  retype: onOne(
    'fields',
    ({ type }) => type === 'integer',
    (field) => void (field.type = 'long'),
  ),
  retypeKey: onOne(
    'entities',
    ({ parent }) => !parent,
    (entity) => void (entity.key = 'long'),
  ),
  toggleRequired: onOne(
    'fields',
    ({ type, boxed }) => type === 'string' && !boxed,
    (field) => void (field.required = !field.required),
  ),
  removeField: onOne(
    'fields',
    () => true,
    (_field, { fields }, _dice, id) => void delete fields[id],
  ),
  removeEntity: onOne(
    'entities',
    ({ parent }, sketch, id) =>
      !parent &&
      roots(sketch).length > 1 &&
      childrenOf(sketch, id).length + where(sketch.fields, ({ target }) => target === id).length === 0,
    (_entity, sketch, _dice, id) => {
      for (const field of fieldsOf(sketch, id)) delete sketch.fields[field];
      delete sketch.entities[id];
    },
  ),
  extractSuperclass(sketch, dice) {
    const members = [...new Set([dice.pick(roots(sketch)), dice.pick(roots(sketch))])];
    const key = members.some((id) => sketch.entities[id].key === 'long') ? 'long' : 'integer';
    const parent = addEntity(sketch, dice, { key, strategy: dice.pick(STRATEGIES) });
    if (!parent) return undefined;
    for (const id of members) sketch.entities[id].parent = parent;
    for (const field of Object.values(sketch.fields))
      if (field.owner === members[0] && dice.chance(0.5)) field.owner = parent;
    // Rows of two entities may have one key.
    return members.length > 1 ? LOSSY : undefined;
  },
  changeStrategy: onOne(
    'entities',
    ({ parent }, sketch, id) => !parent && childrenOf(sketch, id).length > 0,
    (entity, _sketch, dice) => void (entity.strategy = dice.pick(STRATEGIES)),
  ),
  moveUp: onOne(
    'fields',
    ({ owner }, sketch) => lineageOf(sketch, owner).length > 1,
    (field, { entities }) => void (field.owner = entities[field.owner].parent),
  ),
  moveDown: onOne(
    'fields',
    ({ owner }, sketch) => childrenOf(sketch, owner).length > 0,
    (field, sketch, dice) => void (field.owner = dice.pick(childrenOf(sketch, field.owner))),
  ),
  toggleBox: onOne(
    'fields',
    ({ type, required, from }) => type !== 'link' && !required && !from,
    (field) => void (field.boxed = !field.boxed),
  ),
  reshapeLink: onOne(
    'fields',
    ({ type, isFresh }) => type === 'link' && !isFresh,
    (field, _sketch, dice) => {
      field.shape = dice.pick(['column', 'table', 'inverse']);
      return field.shape === 'column' ? LOSSY : undefined;
    },
  ),
};

export function firstSketch(dice) {
  const options = Object.fromEntries(['NEW', 'PAID', 'GONE'].map((name, value) => [name, { name, value }]));
  const entities = {
    Book: { name: 'Book', key: 'integer', strategy: dice.pick(STRATEGIES) },
    Shelf: { name: 'Shelf', key: 'integer' },
  };
  if (dice.chance(0.6)) entities.Atlas = { name: 'Atlas', parent: 'Book' };
  const sketch = { entities, fields: {}, options, used: [] };
  for (const owner of Object.keys(entities))
    for (const stem of ['One', 'Two', 'Three']) addField(sketch, dice, owner, stem);
  return sketch;
}
