import { guaranteed, isDefined } from '../../support/collections.js';
import { capitalize, humanize } from '../../support/names.js';
import type { EntityDescription, FieldDescription, SelectionDescription } from '../../writers/descriptions.js';
import type { NewElement } from '../../writers/xml-document.js';
import type { SourceColumn, SourceIndex, SourceTable } from './catalogue.js';
import { displayFields } from './display-names.js';
import { endsOfJoinTable, mappable, referencesOf, sameColumns } from './layout.js';
import { isWritable, memberName, Names, optionName, typeName } from './names.js';
import { addDetails, addJoinTable, type Draft, relationField } from './relation-fields.js';
import type { Source } from './source.js';
import { fileDetailsOf, flag, helpOf, ownName, valueField } from './value-fields.js';

export interface Choice {
  tables: SourceTable[];
  /** The tables that the model has as entities, which therefore do not become join tables. */
  entityTables: Set<string>;
  /** Names that the model has given to something else. */
  takenNames: string[];
}

/** Describes tables as a person would have modelled them. */
export class Description {
  readonly entities: EntityDescription[];
  private readonly selectionsByType = new Map<string, SelectionDescription>();
  private readonly drafts = new Map<string, Draft>();
  private readonly classNames: Names;

  constructor(
    private readonly source: Source,
    { tables, entityTables, takenNames }: Choice,
  ) {
    this.classNames = new Names(takenNames);
    const all = new Map(tables.map((table) => [table.name, mappable(table, source)]));
    const links = [...all.values()].flatMap((table) => {
      const ends = entityTables.has(table.name) ? undefined : endsOfJoinTable(table, all);
      return ends ? [{ table, ends }] : [];
    });
    for (const { table } of links) all.delete(table.name);
    for (const table of all.values()) {
      if (table.key.length === 0)
        source.notes.add(
          table.isView ? 'Views are read-only' : 'These tables have no key that JPA can use, and are read-only',
          table.name,
        );
      const name = this.classNames.claim(typeName(table.name), capitalize(memberName(table.name)));
      this.drafts.set(table.name, { name, table, fields: [], names: new Names(), holders: new Map() });
    }
    const afterwards = [...this.drafts.values()].flatMap((draft) => this.addColumns(draft, all));
    for (const add of afterwards) add();
    for (const { table, ends } of links)
      addJoinTable(table, ends, [this.draftOf(ends[0].table), this.draftOf(ends[1].table)], source);
    this.entities = [...this.drafts.values()].map((draft) => this.finish(draft));
  }

  get selections(): SelectionDescription[] {
    return [...this.selectionsByType.values()];
  }

  private draftOf(table: string): Draft {
    return guaranteed(this.drafts.get(table), `the entity of ${table}`);
  }

  /** Gives back what adds the inverse ends, which come after the columns of every entity. */
  private addColumns(draft: Draft, tables: Map<string, SourceTable>): (() => void)[] {
    const { table, holders } = draft;
    const references = referencesOf(table, tables, this.source);
    const mapped = [
      ...references.flatMap(({ key, writes }) => (writes ? key.columns : [])),
      ...table.columns
        .flatMap((column) => (table.isView ? [] : fileDetailsOf(column, table, this.source)))
        .map(({ name }) => name),
    ];
    for (const column of table.columns.filter(({ name }) => !mapped.includes(name))) {
      const name = draft.names.claim(memberName(column.name));
      const field = valueField(name, column, table, this.source, this.selectionOf(column, name, draft));
      holders.set(column.name, { field, columns: [column.name] });
    }
    const relations = references.map((reference) => {
      const field = relationField(reference, draft, this.draftOf(reference.target.name).name, this.source);
      for (const name of reference.writes ? reference.key.columns : [])
        holders.set(name, { field, columns: reference.key.columns });
      return { reference, field };
    });
    // The order of a key's fields is that of its columns.
    const inOrder = [...table.key, ...table.columns.map(({ name }) => name)].map((name) => holders.get(name)?.field);
    draft.fields.push(...new Set([...inOrder.filter(isDefined), ...relations.map(({ field }) => field)]));
    return relations.map(
      ({ reference, field }) =>
        () =>
          addDetails(reference, field, draft, this.draftOf(reference.target.name)),
    );
  }

  /** A key stays a text, which JPA can use on every server. */
  private selectionOf(
    { name: column, options }: SourceColumn,
    field: string,
    { name: entity, table }: Draft,
  ): SelectionDescription | undefined {
    if (!options || table.key.includes(column) || options.labels.some((label) => /\p{Cc}/u.test(label)))
      return undefined;
    const type = JSON.stringify(options.name ?? [field, options.labels]);
    const known = this.selectionsByType.get(type);
    if (known) return known;
    const wanted = options.name ? typeName(options.name) : entity + capitalize(field);
    const names = new Names();
    const selection: SelectionDescription = {
      name: this.classNames.claim(wanted, `${wanted}Option`),
      attributes: {
        'from-type': options.labels.every((label) => /^\s*[+-]?\d+\s*$/.test(label)) ? 'string' : undefined,
      },
      options: options.labels.map((label) => {
        const name = names.claim(optionName(label));
        const title = /^[a-z_]+$/.test(label) ? humanize(label) : label.trim() || '(empty)';
        return {
          name,
          attributes: { value: name === label ? undefined : label, title: title === name ? undefined : title },
        };
      }),
    };
    this.selectionsByType.set(type, selection);
    return selection;
  }

  private finish(draft: Draft): EntityDescription {
    const { name, table, fields } = draft;
    const isReadOnly = table.key.length === 0;
    const naming = displayFields(name, fields);
    // A display name joins its fields in their order, and a first name comes first.
    const places = naming.map((field) => fields.indexOf(field)).sort((a, b) => a - b);
    for (const [index, field] of naming.entries()) {
      field.attributes['display-name'] = 'true';
      if (!naming.some(({ attributes }) => attributes.id)) fields[places[index] ?? 0] = field;
    }
    return {
      name,
      attributes: {
        table: this.source.server.writtenName(table.name),
        view: flag(table.isView),
        readonly: flag(isReadOnly && !table.isView),
      },
      documentation: helpOf(table.comment),
      fields,
      children: table.isView ? [] : table.indexes.flatMap((index) => this.indexOf(index, draft) ?? []),
      screens: { readOnly: isReadOnly },
    };
  }

  /** Undefined also where a field brings the index with it. */
  private indexOf({ name, unique, columns, isPlain }: SourceIndex, { table, holders }: Draft): NewElement | undefined {
    const names = columns.map((column) => column.name);
    const whole = holders.get(names[0] ?? '');
    const isOfField = (field: FieldDescription): boolean =>
      unique
        ? field.attributes.unique === 'true' || (field.type === 'one-to-one' && !field.attributes.id)
        : field.type.endsWith('-one');
    const given = ownName(name, unique ? 'uk' : 'ix', table.name, ...names);
    const isBrought = unique ? whole?.field.attributes['unique-name'] === given : given === undefined;
    if (isPlain && whole && sameColumns(whole.columns, names) && isOfField(whole.field) && isBrought) return undefined;

    const parts = columns.map(({ name: column, descending }) => {
      const holder = holders.get(column);
      const written = holder?.columns.length === 1 ? holder.field.name : column;
      return holder && holder.field.type !== 'binary' && /^\w+$/.test(written) && written + (descending ? ' desc' : '');
    });
    if (isPlain && isWritable(name) && parts.every(Boolean) && new Set(names).size === names.length)
      return { name: unique ? 'unique-constraint' : 'index', attributes: { fields: parts.join(', '), name: given } };
    this.source.notes.add('A model cannot describe these indexes, which stay as they are', name);
    return undefined;
  }
}
