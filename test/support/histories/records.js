// Writes and reads records where the Model's mapping says that they are, as the application would.
import assert from 'node:assert/strict';
import { family, lineage, rootOf, strategyOf } from '../../../dist/lib/model/entities.js';
import { boxOf, DEFAULT_TEXT, fieldsOf, lineageOf } from './sketch.js';

/** A sketch with the Model that its files give. */
export class Mapping {
  constructor(sketch, model) {
    this.sketch = sketch;
    this.model = model;
  }

  entity(id) {
    return this.model.entities.find(({ name }) => name === this.sketch.entities[id].name);
  }

  tablesOf(entity) {
    return strategyOf(entity) === 'joined'
      ? lineage(entity)
          .reverse()
          .map(({ table }) => table)
      : [entity.table];
  }

  /** Where a record of the entity has the field: `key` is the column with the record's key. */
  place(entity, name, box) {
    const field = entity.fields.find((each) => each.name === (box ?? name));
    if (field.kind === 'toMany') {
      const owning = field.mappedBy ?? field;
      const { name: table, columns, inverseColumns } = owning.owner.joinTables.get(owning);
      const [key, column] = (field.mappedBy ? [inverseColumns, columns] : [columns, inverseColumns]).map(
        ([end]) => end.name,
      );
      return { table, key, column, isJoinTable: true };
    }
    const column = field.column ?? (field.columns ?? field.joinColumns)[0].name;
    return { table: (strategyOf(entity) === 'joined' ? field.owner : entity).table, key: 'id', column };
  }

  fieldPlace(entity, id) {
    const { name, boxed } = this.sketch.fields[id];
    return this.place(entity, name, boxed ? boxOf(id) : undefined);
  }
}

/** The records that one database should hold. */
export class Records {
  all = [];

  constructor(database) {
    this.database = database;
  }

  /** One more of each entity. Keys count from 1 in each hierarchy, so those of two hierarchies collide. */
  async addSome(mapping, dice) {
    const { sketch } = mapping;
    const { database } = this;
    const keys = await this.keys(mapping);
    for (const id of Object.keys(sketch.entities)) {
      const entity = mapping.entity(id);
      const relatives = [...keys].filter(([{ entity: other }]) => rootOf(mapping.entity(other)) === rootOf(entity));
      const key = Math.max(0, ...relatives.map(([, taken]) => Number(taken))) + 1;
      const record = { entity: id, mark: `m${this.all.length}`, values: {} };
      const cells = [{ ...mapping.place(entity, 'mark'), value: record.mark }];
      if (strategyOf(entity) === 'single-table')
        cells.push({ table: entity.table, column: 'DTYPE', value: entity.name });
      for (const field of fieldsOf(sketch, id)) {
        const { type, target, required } = sketch.fields[field];
        const choices = {
          string: [`${field} of ${record.mark}`],
          enum: Object.keys(sketch.options),
          link: [...keys.keys()].filter((other) => lineageOf(sketch, other.entity).includes(target)),
        };
        const value = dice.pick(choices[type] ?? [dice.below(1e6)]);
        if (value === undefined || (!required && dice.chance(0.15))) continue;
        record.values[field] = value;
        cells.push({ ...mapping.fieldPlace(entity, field), value: storedAs(sketch, field, value, keys) });
      }
      const insert = (table, own) => {
        const [names, values] = [own.map(({ column }) => database.quote(column)), own.map(({ value }) => `'${value}'`)];
        return database.run(`insert into ${database.quote(table)} (${names}) values (${values})`);
      };
      for (const table of mapping.tablesOf(entity))
        await insert(table, [{ column: 'id', value: key }, ...cells.filter((cell) => cell.table === table)]);
      for (const cell of cells.filter(({ isJoinTable }) => isJoinTable))
        await insert(cell.table, [{ column: cell.key, value: key }, cell]);
      this.all.push(record);
      keys.set(record, key);
    }
  }

  /** `owners` has every entity that a field has belonged to: a value is only due where the field never left its record. */
  async check(mapping, owners) {
    const { sketch } = mapping;
    const keys = await this.keys(mapping);
    let checked = 0;
    for (const [record, key] of keys)
      for (const field of fieldsOf(sketch, record.entity)) {
        const hasStayed = [...owners[field]].every((owner) => lineageOf(sketch, record.entity).includes(owner));
        const value = record.values[field];
        if (!hasStayed) continue;
        const place = mapping.fieldPlace(mapping.entity(record.entity), field);
        const found = (await this.read(place))
          .filter(([own, cell]) => own === key && cell !== 'null')
          .map(([, cell]) => cell);
        const stored = value === undefined ? undefined : storedAs(sketch, field, value, keys);
        const expected = stored === undefined ? found.filter((cell) => cell === DEFAULT_TEXT) : [String(stored)];
        assert.deepEqual(
          found,
          expected,
          `${this.database.kind}: ${field} of ${record.entity} ${record.mark}, in ${place.table}.${place.column}`,
        );
        checked += expected.length;
      }
    return checked;
  }

  /** The key of each record whose entity is still there. It must be a record of exactly that entity, and there be no other. */
  async keys(mapping) {
    this.columns = new Map();
    const keys = new Map();
    for (const id of Object.keys(mapping.sketch.entities)) {
      const entity = mapping.entity(id);
      const keysIn = async (table, column = 'id') => this.read({ table, key: 'id', column });
      const strategy = strategyOf(entity);
      let own = (await keysIn(entity.table, strategy === 'single-table' ? 'DTYPE' : 'id'))
        .filter(([, type]) => strategy !== 'single-table' || type === entity.name)
        .map(([key]) => key);
      for (const { table } of strategy === 'joined' ? family(entity).slice(1) : []) {
        const theirs = (await keysIn(table)).flat();
        own = own.filter((key) => !theirs.includes(key));
      }
      const marks = new Map(
        (await this.read(mapping.place(entity, 'mark')))
          .filter(([key]) => own.includes(key))
          .map(([key, mark]) => [mark, key]),
      );
      const records = this.all.filter((record) => record.entity === id);
      assert.deepEqual(
        [own.length, ...[...marks.keys()].sort()],
        [records.length, ...records.map(({ mark }) => mark).sort()],
        `${this.database.kind}: the records of ${id}`,
      );
      for (const record of records) keys.set(record, marks.get(record.mark));
    }
    return keys;
  }

  read({ table, key, column }) {
    const { database } = this;
    const sql = `select ${database.quote(key)}, ${database.quote(column)} from ${database.quote(table)}`;
    if (!this.columns.has(sql)) this.columns.set(sql, database.run(sql));
    return this.columns.get(sql);
  }
}

function storedAs(sketch, field, value, keys) {
  const { type, target } = sketch.fields[field];
  if (type !== 'link') return type === 'enum' ? sketch.options[value]?.value : value;
  // Where two branches gave an entity different parents, its records are no longer what some links may name.
  return lineageOf(sketch, value.entity).includes(target) ? keys.get(value) : undefined;
}
