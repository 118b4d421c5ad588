// A model as plain data. Everything has an id that no rename changes, by which a test knows where a value belongs.

export const DEFAULT_TEXT = 'none';

export const lineageOf = ({ entities }, id) =>
  entities[id] ? [id, ...lineageOf({ entities }, entities[id].parent)] : [];

export const fieldsOf = (sketch, id) =>
  Object.keys(sketch.fields).filter((field) => lineageOf(sketch, id).includes(sketch.fields[field].owner));

export const boxOf = (id) => `box${id.replace(/\W/g, '')}`;
const inverseOf = (id) => `of${id.replace(/\W/g, '')}`;

const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join('');
const element = (tag, values, children = []) =>
  children.length === 0
    ? `<${tag}${attributes(values)}/>`
    : [`<${tag}${attributes(values)}>`, ...children, `</${tag}>`].join('\n');

function fieldXml(sketch, id) {
  const { type, name, from, length, required, target, shape } = sketch.fields[id];
  const named = { name, 'renamed-from': from };
  if (type === 'enum') return element('enum', { ...named, ref: 'State' });
  if (type !== 'link') return element(type, { ...named, length, required, default: required && DEFAULT_TEXT });
  const tag = shape === 'column' ? 'many-to-one' : 'many-to-many';
  return element(tag, {
    ...named,
    ref: sketch.entities[target].name,
    'mapped-by': shape === 'inverse' && inverseOf(id),
  });
}

/** The model's files by name: one for each entity. Each record has a `mark`, to be found by when its key has changed. */
export function filesOf(sketch) {
  const { entities, fields, options } = sketch;
  const files = Object.entries(entities).map(([id, { name, from, parent, strategy, key }]) => {
    const own = Object.keys(fields).filter((field) => fields[field].owner === id);
    const boxed = own.filter((field) => fields[field].boxed);
    const head = { name, 'renamed-from': from, extends: entities[parent]?.name, inheritance: !parent && strategy };
    const members = [
      ...(parent ? [] : [element(key, { name: 'id', id: true }), element('string', { name: 'mark' })]),
      ...own.map((field) =>
        fields[field].boxed
          ? element('embedded', { name: boxOf(field), ref: `X${boxOf(field)}` })
          : fieldXml(sketch, field),
      ),
      ...Object.entries(fields)
        .filter(([, { target, shape }]) => target === id && shape === 'inverse')
        .map(([field, { owner }]) => element('many-to-many', { name: inverseOf(field), ref: entities[owner].name })),
    ];
    const boxes = boxed.map((field) => element('embeddable', { name: `X${boxOf(field)}` }, [fieldXml(sketch, field)]));
    return [`${id}.xml`, element('entities', {}, [element('entity', head, members), ...boxes])];
  });
  const states = Object.values(options).map(({ name, value, from }) =>
    element('option', { name, value, 'renamed-from': from }),
  );
  return new Map([...files, ['State.xml', element('entities', {}, [element('selection', { name: 'State' }, states)])]]);
}

/** Says `renamed-from` on all that has another name than in `before`. */
export function stateRenames(sketch, before) {
  for (const kind of ['entities', 'fields', 'options'])
    for (const [id, item] of Object.entries(sketch[kind])) {
      const old = before[kind][id];
      // A relation that takes over from its other end names that end.
      if (old?.shape === 'inverse' && item.shape !== 'inverse')
        item.from = `${sketch.entities[item.target].name}.${inverseOf(id)}`;
      else if (old && old.name !== item.name)
        item.from = old.boxed && !item.boxed ? `${boxOf(id)}.${old.name}` : old.name;
    }
}

/** As people would resolve the model: each side's changes, and the second's where both changed the same. */
export function mergeSketches(base, first, second) {
  const merged = {};
  for (const kind of ['entities', 'fields', 'options']) {
    merged[kind] = {};
    for (const id of Object.keys({ ...first[kind], ...second[kind] })) {
      const [old, one, two] = [base, first, second].map((sketch) => sketch[kind][id]);
      if (old && !(one && two)) continue;
      const changed = Object.keys({ ...old, ...two }).filter((key) => two && two[key] !== old?.[key]);
      merged[kind][id] = { ...one, ...Object.fromEntries(changed.map((key) => [key, two[key]])) };
    }
  }
  for (const [id, { owner, target = owner }] of Object.entries(merged.fields))
    if (!merged.entities[owner] || !merged.entities[target]) delete merged.fields[id];
  const values = new Set();
  for (const option of Object.values(merged.options)) {
    while (values.has(option.value)) option.value++;
    values.add(option.value);
  }
  return merged;
}
