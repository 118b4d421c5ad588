import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { columnTypeOf } from '../../model/column-types.js';
import type { Entity, Field, JoinColumn, JoinTable, ToManyField } from '../../model/domain.js';
import {
  columnsOf,
  family,
  isAutoNumbered,
  isChecked,
  isNumbered,
  isRowNumber,
  keyColumns,
  lineage,
  mappedFields,
  rootOf,
  strategyOf,
} from '../../model/entities.js';
import { ORIGINS, POSITION_COLUMN, type Sequence, type TableColumn, type WantedSchema } from '../../model/schema.js';
import { nameKey } from '../../model/sql-names.js';
import { getOrAdd, isDefined } from '../../support/collections.js';
import { Namespace } from '../naming.js';
import { actionsOf, COUNTER_TABLE, discriminatorOf, formerNameOf, pastNames, valueColumn } from './columns.js';
import { freeConstraintNames } from './constraint-names.js';
import { checkDatabaseLimits } from './database-limits.js';
import { RESERVED_TABLES } from './reserved-names.js';
import { storedClass, storedLinks } from './stored-classes.js';
import { type Mapping, originOf, TableBuilder } from './table-builder.js';

/** Lays the entities out in tables, and reports what would collide there, or not fit if migrations create them. */
export function buildSchema(
  entities: Entity[],
  diagnostics: Diagnostics,
  { migrations, database }: { migrations: boolean; database?: string },
): WantedSchema {
  const builder = new SchemaBuilder(diagnostics);
  const schema = builder.build(entities.filter((entity) => !entity.mappedSuperclass && !entity.view));
  if (migrations) {
    freeConstraintNames(schema);
    checkDatabaseLimits(builder.builders, database, diagnostics);
  }
  return schema;
}

class SchemaBuilder {
  readonly builders: TableBuilder[] = [];
  private readonly tableOf = new Map<Entity, TableBuilder>();
  private readonly sequences = new Map<string, Sequence>();
  private readonly constraintNames = new Set<string>();
  private readonly relationNames: Namespace;

  constructor(private readonly diagnostics: Diagnostics) {
    this.relationNames = new Namespace(diagnostics);
  }

  build(entities: Entity[]): WantedSchema {
    for (const entity of entities.filter((candidate) => rootOf(candidate) === candidate).flatMap(family))
      this.addEntity(entity);
    for (const entity of entities) {
      for (const [field, table] of entity.joinTables) this.addJoinTable(entity, field, table);
      for (const field of entity.ownFields) if (field.kind === 'toMany') this.addBackReference(entity, field);
    }
    for (const [entity, builder] of this.tableOf) this.addGenerator(entity, builder);
    return {
      tables: this.builders.map((builder) => builder.finish()),
      sequences: [...this.sequences.values()],
      classes: entities.map(storedClass),
      links: entities.flatMap(storedLinks),
    };
  }

  private newTable(
    head: ConstructorParameters<typeof TableBuilder>[0],
    { span }: { span: Mapping['span'] },
  ): TableBuilder {
    if (RESERVED_TABLES.test(nameKey(head.name)))
      this.diagnostics.report('duplicate-name', span, `the application needs the table ${head.name} for itself`);
    this.relationNames.claim(nameKey(head.name), span, `a table ${head.name}`);
    const builder = new TableBuilder(head, span, this.constraintNames, this.diagnostics);
    this.builders.push(builder);
    return builder;
  }

  private addEntity(entity: Entity): void {
    const [root, strategy] = [rootOf(entity), strategyOf(entity)];
    if (strategy === 'table-per-class' && entity.abstract) return;
    const shared = strategy === 'single-table' ? this.tableOf.get(root) : undefined;
    const head = {
      name: entity.table,
      origin: entity.uniqueName,
      formerOrigins: entity.renamedFrom ? [entity.renamedFrom] : undefined,
      inheritance: strategy,
    };
    const builder = shared ?? this.newTable(head, entity);
    this.tableOf.set(entity, builder);
    builder.table.primaryKey = isNumbered(entity) ? [] : keyColumns(entity).map(({ name }) => name);

    const isJoinedChild = strategy === 'joined' && root !== entity;
    if (strategy === 'single-table' && !shared)
      builder.addColumn(discriminatorOf(root), { span: entity.span, writes: true });
    if (isJoinedChild && entity.parent) {
      const key = keyColumns(entity).map((referenced) => ({
        name: referenced.name,
        referenced,
        insertable: true,
        updatable: true,
      }));
      this.addReference(
        builder,
        key,
        entity.parent,
        { origin: ORIGINS.parent, required: true },
        { span: entity.span, writes: true },
      );
    }
    const fields = strategy === 'table-per-class' ? entity.fields : mappedFields(entity);
    for (const field of fields) this.addField(builder, field, shared !== undefined);
    const indexed =
      strategy === 'table-per-class'
        ? lineage(entity)
        : lineage(entity).filter((ancestor) => ancestor === entity || (root === entity && ancestor.mappedSuperclass));
    for (const ancestor of indexed)
      for (const index of ancestor.indexes)
        builder.addIndex(ancestor === entity ? index : { ...index, name: undefined });
  }

  /** In a table that it shares with its siblings, a subclass's column cannot be required. */
  private addField(builder: TableBuilder, field: Field, isShared: boolean): void {
    const columns = columnsOf(field);
    if (columns.length === 0 || isRowNumber(field)) return;
    const { owner, span } = field;
    const excludes = (other: Mapping): boolean =>
      Boolean(isShared && owner && other.owner && !lineage(owner).includes(other.owner));
    const writes =
      field.kind === 'toOne'
        ? field.joinColumns.some((join) => join.insertable || join.updatable)
        : !(field.noInsert && field.noUpdate);
    const mapping: Mapping = { span, writes, owner, excludes };
    const required =
      !isShared &&
      (field.id === true ||
        field.version === true ||
        isChecked(field) ||
        (field.required === true && isAutoNumbered(field)));
    const formerName = formerNameOf(field);
    const formerOrigins = formerName ? [formerName] : undefined;
    const declaredAs = [{ owner: owner?.name ?? '', name: field.name }];

    if (field.kind === 'toOne')
      this.addReference(
        builder,
        field.joinColumns,
        field.target,
        { origin: field.name, formerOrigins, required, declaredAs },
        mapping,
        field.foreignKey,
        actionsOf(field),
      );
    else if (field.kind === 'value')
      builder.addColumn(
        Object.assign(valueColumn(field), {
          name: field.column,
          origin: field.name,
          formerOrigins,
          required,
          declaredAs,
        }),
        mapping,
      );
    else {
      for (const { name, field: part } of columns) {
        const [origin = '', ...former] = pastNames(field).flatMap((outer) =>
          pastNames(part).map((inner) => `${outer}.${inner}`),
        );
        builder.addColumn(
          {
            ...valueColumn(part),
            name,
            origin,
            // A part may have been a field of the entity itself.
            formerOrigins: part.renamedFrom ? [...former, part.renamedFrom] : former,
            required: required && isChecked(part),
            declaredAs: [...declaredAs, { owner: field.target.name, name: part.name }],
          },
          mapping,
        );
        if (part.unique) builder.addIndex({ unique: true, columns: [{ name, descending: false }] });
      }
    }
    const isUnique = field.unique === true || (field.type === 'one-to-one' && writes);
    if (isUnique && !(field.id && owner?.key.length === 1))
      builder.addIndex({
        name: field.uniqueName,
        unique: true,
        columns: columns.map(({ name }) => ({ name, descending: false })),
      });
  }

  private addReference(
    builder: TableBuilder,
    joins: JoinColumn[],
    target: Entity,
    column: Pick<TableColumn, 'origin' | 'formerOrigins' | 'required' | 'declaredAs'>,
    mapping: Mapping,
    constraint?: string,
    actions?: string,
  ): void {
    joins.forEach(({ name, referenced }, index) => {
      const numbered = (origin: string): string => (index === 0 ? origin : `${origin}#${index}`);
      const type = { ...columnTypeOf(referenced.field), definition: referenced.field.columnDefinition };
      builder.addColumn(
        {
          ...type,
          ...column,
          name,
          origin: numbered(column.origin),
          formerOrigins: column.formerOrigins?.map(numbered),
          refersTo: originOf(target),
        },
        mapping,
      );
    });
    builder.addForeignKey(joins, target, constraint, actions);
  }

  private addJoinTable(
    entity: Entity,
    field: ToManyField,
    { name, columns, inverseColumns, foreignKey, inverseForeignKey }: JoinTable,
  ): void {
    const [origin = '', ...formerOrigins] = pastNames({ ...entity, name: entity.uniqueName }).flatMap((owner) =>
      pastNames(field).map((end) => `${owner}.${end}`),
    );
    const builder = this.newTable({ name, origin, formerOrigins }, field);
    builder.table.declaredAs = [{ owner: field.owner?.name ?? entity.name, name: field.name }];
    const mapping = { span: field.span, writes: true };
    this.addReference(builder, columns, entity, { origin: ORIGINS.owner, required: true }, mapping, foreignKey);
    this.addReference(
      builder,
      inverseColumns,
      field.target,
      { origin: ORIGINS.item, required: true },
      mapping,
      inverseForeignKey,
    );
    // Hibernate reorders a list by rewriting its rows one by one, which a key on the pair would refuse.
    if (field.numbered)
      builder.addColumn({ name: POSITION_COLUMN, origin: ORIGINS.position, type: 'integer' }, mapping);
    else builder.table.primaryKey = [...columns, ...inverseColumns].map((column) => column.name);
    if (field.type === 'one-to-many')
      builder.addIndex({
        unique: true,
        columns: inverseColumns.map((column) => ({ name: column.name, descending: false })),
      });
  }

  /** A one-way one-to-many without a join table keeps its column in the table of its items. */
  private addBackReference(entity: Entity, field: ToManyField): void {
    const holders = strategyOf(field.target) === 'table-per-class' ? family(field.target) : [field.target];
    const [origin = '', ...formerOrigins] = pastNames(field).map((name) => `(${name})`);
    for (const builder of field.joinColumns.length > 0
      ? holders.map((holder) => this.tableOf.get(holder)).filter(isDefined)
      : []) {
      this.addReference(
        builder,
        field.joinColumns,
        entity,
        { origin, formerOrigins },
        { span: field.span, writes: true },
        field.foreignKey,
      );
    }
  }

  private addGenerator(entity: Entity, { table }: TableBuilder): void {
    for (const field of entity.key) {
      if (field.kind !== 'value' || !field.generator || !('name' in field.generator)) continue;
      const { name, initialValue, allocationSize } = field.generator;
      const counter = field.generator.strategy === 'table' ? field.generator.counter : undefined;
      const sequence = getOrAdd(this.sequences, `${nameKey(name)} ${counter ?? ''}`, () => {
        if (counter === undefined) this.relationNames.claim(nameKey(name), field.span, `a table or sequence ${name}`);
        else if (!this.builders.some((builder) => builder.table.origin === `(${name})`))
          Object.assign(this.newTable({ name, origin: `(${name})` }, field).table, COUNTER_TABLE);
        return { name, counter, initialValue, allocationSize, feeds: [] };
      });
      if (sequence.allocationSize !== allocationSize)
        this.diagnostics.report(
          'invalid-field',
          field.span,
          `${name} has the allocation size ${sequence.allocationSize} elsewhere`,
        );
      if (!sequence.feeds.some((feed) => feed.table === table.name))
        sequence.feeds.push({ table: table.name, column: field.column });
    }
  }
}
