import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import { findField } from '../../languages/resolve-path.js';
import { isComputed } from '../../model/calculations.js';
import type { FieldDeclaration, JoinColumnDeclaration } from '../../model/declarations.js';
import type {
  Entity,
  JoinColumn,
  JoinTable,
  KeyColumn,
  RelationField,
  ToManyField,
  ToOneField,
} from '../../model/domain.js';
import { columnsOf, family, isRelation, keyColumns, lineage, mappedFields } from '../../model/entities.js';
import { joinedName, nameKey, sqlName, unquoted } from '../../model/sql-names.js';
import type { RelationType } from '../../model/types.js';
import { guaranteed } from '../../support/collections.js';
import { freeName } from '../../support/names.js';
import type { Origins } from './entities.js';
import { requireComparable } from './field-rules.js';

const OWNING_TYPES: Record<RelationType, RelationType[]> = {
  'one-to-many': ['many-to-one', 'one-to-one'],
  'many-to-many': ['many-to-many'],
  'one-to-one': ['one-to-one', 'many-to-one'],
  'many-to-one': [],
};

/** Ties the two ends of each relation together, and names its columns and its join table. */
export class RelationLinker {
  private readonly linked = new Set<ToOneField>();
  private readonly tableNames: Set<string>;

  constructor(
    private readonly origins: Origins,
    private readonly diagnostics: Diagnostics,
  ) {
    this.tableNames = new Set([...origins.entities.keys()].map(({ table }) => nameKey(table)));
  }

  link(): void {
    const relations = [...this.origins.fields.keys()].filter(isRelation);
    for (const field of relations) {
      const { mappedBy, foreignKey } = this.declarationOf(field);
      field.foreignKey = foreignKey && sqlName(foreignKey);
      if (mappedBy) this.linkOpposite(field, mappedBy);
    }
    for (const field of relations) {
      if (field.kind === 'toOne') this.linkColumns(field);
      else this.linkOrder(field);
    }
    for (const entity of this.origins.entities.keys()) {
      for (const field of entity.mappedSuperclass ? [] : mappedFields(entity))
        if (field.kind === 'toMany') this.linkCollection(entity, field);
    }
  }

  private declarationOf(field: RelationField): FieldDeclaration {
    return guaranteed(this.origins.fields.get(field), `the declaration of ${field.name}`);
  }

  private linkOpposite(field: RelationField, name: Text): void {
    const { optionalInverse } = this.declarationOf(field);
    const other = findField(field.target, name, optionalInverse ? this.diagnostics.trial() : this.diagnostics);
    if (!other && !optionalInverse) return;
    const owner = guaranteed(field.owner, 'the owner of a relation');
    const refuse = (fault: string): void => {
      const message = `${field.target.name}.${name.value} ${fault}`;
      if (!optionalInverse) return this.diagnostics.report('invalid-relation', name.span, message);
      this.diagnostics.report(
        other ? 'not-applied' : 'dangling-reference',
        name.span,
        `${owner.name}.${field.name} is left out: ${message}`,
      );
      owner.ownFields = owner.ownFields.filter((own) => own !== field);
      for (const member of family(owner)) member.fields = member.fields.filter((own) => own !== field);
    };
    if (!other) refuse('is declared in none of the modules given');
    else if (!isRelation(other) || !OWNING_TYPES[field.type].includes(other.type))
      refuse(`must be a ${OWNING_TYPES[field.type][0] ?? 'relation'} to be the other end of a ${field.type}`);
    else if (!lineage(owner).includes(other.target) && !lineage(other.target).includes(owner))
      refuse(`refers to ${other.target.name}, not to ${owner.name}`);
    else if (this.declarationOf(other).mappedBy)
      refuse('is itself mapped by another field; one end must own the relation');
    else if (other.transient || field.id) refuse('cannot own this relation');
    else {
      field.mappedBy = field.opposite = other;
      other.opposite ??= field;
    }
  }

  private linkColumns(field: ToOneField): void {
    const { mappedBy, joinColumns = [], column } = this.declarationOf(field);
    if (this.linked.has(field) || mappedBy || field.transient) return;
    this.linked.add(field);
    const key = this.keyOf(field.target);
    field.joinColumns =
      joinColumns.length > 0
        ? joinColumns.flatMap(
            (declared, index) =>
              this.declaredColumn(field, declared, joinColumns.length === 1 ? column : undefined, key[index]) ?? [],
          )
        : columnsTo(key, field.name, column).map((join) => ({
            ...join,
            insertable: !field.noInsert,
            updatable: !field.noUpdate,
          }));
    const [first] = joinColumns;
    if (!first || field.joinColumns.length < joinColumns.length) return;
    if (field.joinColumns.every(({ referenced }) => referenced.field.id) && field.joinColumns.length < key.length) {
      this.diagnostics.report(
        'invalid-relation',
        first.span,
        `the key of ${field.target.name} has ${key.length} columns; give a <join-column> for each`,
      );
    } else if (
      field.joinColumns.some(
        (join) =>
          join.insertable !== field.joinColumns[0]?.insertable || join.updatable !== field.joinColumns[0].updatable,
      )
    ) {
      this.diagnostics.report(
        'invalid-relation',
        first.span,
        'the join columns of one relation must agree on insertable and on updatable',
      );
    }
  }

  /** A key may consist of relations, whose columns are needed first. */
  private keyOf(entity: Entity): KeyColumn[] {
    for (const part of entity.key) if (part.kind === 'toOne') this.linkColumns(part);
    return keyColumns(entity);
  }

  private declaredColumn(
    field: ToOneField,
    declared: JoinColumnDeclaration,
    fallbackName?: string,
    byPosition?: KeyColumn,
  ): JoinColumn | undefined {
    const referenced = declared.referenced ? this.referencedColumn(field.target, declared.referenced) : byPosition;
    if (!referenced) {
      if (!declared.referenced && field.target.key.length > 0)
        this.diagnostics.report('missing-attribute', declared.span, '<join-column> needs the attribute "ref-column"');
      return undefined;
    }
    const name = declared.column ?? fallbackName;
    return {
      name: name ? sqlName(name) : joinedName(field.name, referenced.name),
      referenced,
      // A key is written by its relation, since nothing else holds it.
      insertable: declared.insertable || field.id === true,
      updatable: declared.updatable || field.id === true,
    };
  }

  /** `ref-column` names a field; the name of a column is taken too. */
  private referencedColumn(target: Entity, name: Text): KeyColumn | undefined {
    const stored = target.fields.filter((field) => field.kind === 'value' || field.id);
    const found =
      stored.filter((field) => field.name === name.value).flatMap(columnsOf)[0] ??
      stored.flatMap(columnsOf).find((column) => nameKey(column.name) === nameKey(name.value));
    if (!found)
      this.diagnostics.unknown(
        `${target.name} has no stored field`,
        name,
        stored.map((field) => field.name),
      );
    return found;
  }

  private linkOrder(field: ToManyField): void {
    field.orderBy = (this.declarationOf(field).orderBy ?? []).flatMap(({ field: name, descending }) => {
      if (name.value.includes('.')) {
        this.diagnostics.report(
          'not-applied',
          name.span,
          'a collection is ordered by fields of its own items, not by a path',
        );
        return [];
      }
      const by = findField(field.target, name, this.diagnostics);
      if (by && (by.transient || isComputed(by) || by.kind === 'toMany' || by.kind === 'embedded'))
        this.diagnostics.report('invalid-path', name.span, `a collection cannot be ordered by "${by.name}"`);
      requireComparable(by, name, this.diagnostics);
      return by ? [{ field: by, descending }] : [];
    });
  }

  private linkCollection(entity: Entity, field: ToManyField): void {
    const { mappedBy, column, joinTable } = this.declarationOf(field);
    if (mappedBy && (column ?? joinTable))
      this.diagnostics.report(
        'not-applied',
        field.span,
        'columns and join tables are set on the end that owns the relation',
      );
    if (mappedBy || field.transient) return;
    if (field.type === 'many-to-many' || joinTable || column === undefined)
      entity.joinTables.set(field, this.joinTableOf(entity, field));
    else if (field.owner === entity) field.joinColumns = columnsTo(this.keyOf(entity), entity.name, column);
    else
      this.diagnostics.report('invalid-relation', field.span, 'a collection of a mapped superclass needs a join table');
  }

  private joinTableOf(entity: Entity, field: ToManyField): JoinTable {
    const { name, preferredName, column, inverseColumn, inverseForeignKey } = this.declarationOf(field).joinTable ?? {};
    // Every subclass of a mapped superclass needs a table of its own, so none can have the declared name.
    const isOwn = field.owner === entity;
    const preferred = (isOwn ? preferredName : undefined) ?? `${unquoted(entity.table)}_${field.name}`;
    const table = sqlName(
      isOwn && name ? name.value : freeName(preferred, (candidate) => this.tableNames.has(nameKey(sqlName(candidate)))),
    );
    this.tableNames.add(nameKey(table));
    const columns = columnsTo(this.keyOf(entity), entity.name, column);
    const inverse = columnsTo(this.keyOf(field.target), field.name, inverseColumn);
    const clashes = inverse.some((join) => columns.some((other) => nameKey(other.name) === nameKey(join.name)));
    return {
      name: table,
      columns,
      inverseColumns: clashes ? inverse.map((join) => ({ ...join, name: joinedName('target', join.name) })) : inverse,
      foreignKey: isOwn ? field.foreignKey : undefined,
      inverseForeignKey: isOwn && inverseForeignKey ? sqlName(inverseForeignKey) : undefined,
    };
  }
}

/** Columns that refer to a key. They are named as JPA does, `<field>_<key column>`, unless one column is given a name. */
function columnsTo(key: KeyColumn[], prefix: string, name?: string): JoinColumn[] {
  return key.map((referenced) => ({
    name: name && key.length === 1 ? sqlName(name) : joinedName(name ?? prefix, referenced.name),
    referenced,
    insertable: true,
    updatable: true,
  }));
}
