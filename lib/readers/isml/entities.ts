import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { plainText, sliceText, type Text } from '../../diagnostics/source.js';
import {
  classNameOf,
  COLLECTIONS,
  formerClassName,
  javaPackageOf,
  PRIMITIVES,
  type Symbols,
  TYPE_KINDS,
} from '../../languages/isml/symbols.js';
import type { Declarations, EntityDeclaration, FieldDeclaration } from '../../model/declarations.js';
import type { AttributeSyntax, ProgramDeclaration, TypeSyntax } from '../../model/program-syntax.js';
import { isWholeNumber, type ScalarType } from '../../model/types.js';
import { isDefined } from '../../support/collections.js';
import { freeName, humanize, simpleName } from '../../support/names.js';
import { applyConstraint } from './constraints.js';
import { keepOrder, ORDERED } from './order.js';

/** What an attribute's type, or the item type of its collection, is to the database. */
type Stored =
  | { kind: 'value'; type: ScalarType }
  | { kind: 'enum' | 'entity' | 'embedded'; ref: Text; declaration?: ProgramDeclaration };

/** Makes ISML's entities and enums the same declarations that the XML formats give. */
export class EntityReader {
  private readonly fields = new Map<AttributeSyntax, FieldDeclaration>();
  private readonly tables: Set<string>;

  constructor(
    private readonly symbols: Symbols,
    private readonly into: Declarations,
    private readonly diagnostics: Diagnostics,
    private readonly keepsOrder: boolean,
  ) {
    this.tables = new Set(into.entities.map(({ table }) => table.toLowerCase()));
  }

  read(): void {
    const sources = this.symbols.all.filter(({ kind }) => kind === 'entity');
    const entities = sources.map((source) => this.entity(source));
    for (const source of sources) for (const attribute of source.attributes) this.linkOpposite(source, attribute);
    const bySource = new Map(sources.map((source, index) => [source, entities[index]]));
    for (const source of this.keepsOrder ? sources : [])
      for (const attribute of source.attributes) this.order(source, attribute, bySource);
    this.into.entities.push(...entities);
    for (const { kind, name, renamedFrom } of this.symbols.all)
      if (kind === 'actor' && renamedFrom) this.into.roleRenames.push({ from: renamedFrom.value, to: name.value });
    for (const source of this.symbols.all.filter(({ kind }) => kind === 'enum')) {
      const options = source.items.map(({ name, renamedFrom }) => ({
        name,
        renamedFrom: renamedFrom?.value,
        value: name,
        title: humanize(name.value.replace(/^[^a-z]+$/, (capitals) => capitals.toLowerCase())),
      }));
      this.into.selections.push({
        ...identityOf(source),
        documentation: source.documentation,
        storedAs: 'string',
        options,
      });
    }
  }

  private entity(source: ProgramDeclaration): EntityDeclaration {
    const { name, parent, abstract, documentation, namespace } = source;
    const fields = source.attributes.map((attribute) => this.field(source, attribute)).filter(isDefined);
    const isTaken = (table: string): boolean => this.tables.has(table.toLowerCase());
    const table = freeName(
      isTaken(name.value) ? `${simpleName(namespace.package)}_${name.value}` : name.value,
      isTaken,
    );
    this.tables.add(table.toLowerCase());
    const extended = parent && this.symbols.find(['entity'], parent.name, namespace);
    return {
      ...identityOf(source),
      table,
      extends: parent && (extended ? referenceTo(extended, parent.name) : parent.name),
      // Subclasses often have attributes of one name and different types, which one table could not hold.
      traits: {
        abstract,
        documentation,
        renamedFrom: formerClassName(source),
        inheritance: parent ? undefined : 'joined',
      },
      fields: parent ? fields : withKey(fields, name),
      indexes: [],
      finders: [],
      operations: [],
      constants: [],
      listeners: [],
    };
  }

  private field(owner: ProgramDeclaration, attribute: AttributeSyntax): FieldDeclaration | undefined {
    const { name, type, documentation } = attribute;
    const item = COLLECTIONS.includes(type.name.value) ? type.arguments[0] : undefined;
    const isAny = type.name.value === 'Any';
    const stored = isAny ? undefined : this.stored(item ?? type, owner);
    const field: FieldDeclaration = {
      name,
      type: 'text',
      traits: {
        documentation,
        renamedFrom: attribute.renamedFrom?.value,
        rules: type.name.value === 'Email' ? ['Email'] : undefined,
      },
    };
    if (isAny) Object.assign(field.traits, { anyValue: true, hidden: true });
    else if (stored?.kind === 'entity')
      Object.assign(field, { type: item ? 'many-to-many' : 'many-to-one', ref: stored.ref });
    else if (stored?.kind === 'value' && item && stored.type !== 'binary')
      Object.assign(field.traits, { listOf: stored.type, hidden: true });
    else if (stored && !item)
      Object.assign(field, stored.kind === 'value' ? { type: stored.type } : { type: stored.kind, ref: stored.ref });
    else {
      if (stored)
        this.diagnostics.report(
          'invalid-field',
          type.name.span,
          'an entity can store collections of entities and of plain values only',
        );
      this.diagnostics.excuse(name.value);
      return undefined;
    }
    for (const constraint of attribute.constraints)
      applyConstraint(field, constraint, this.symbols.namesOf(['constraint']), this.diagnostics);
    this.fields.set(attribute, field);
    return field;
  }

  private stored({ name }: TypeSyntax, owner: ProgramDeclaration, depth = 0): Stored | undefined {
    const declaration = this.symbols.find(TYPE_KINDS, name, owner.namespace);
    const primitive = PRIMITIVES.get(name.value);
    if (declaration?.kind === 'entity' || declaration?.kind === 'enum')
      return { kind: declaration.kind, ref: referenceTo(declaration, name), declaration };
    if (primitive) return { kind: 'value', type: primitive };
    if (declaration?.kind === 'primitive')
      return declaration.parent && depth < 20
        ? this.stored(declaration.parent, declaration, depth + 1)
        : { kind: 'value', type: 'string' };

    const { entities, selections, embeddables } = this.into;
    const others = [
      ['entity', entities],
      ['enum', selections],
      ['embedded', embeddables],
    ] as const;
    const [kind] =
      others.find(([, declared]) => declared.some((other) => other.name.value === simpleName(name.value))) ?? [];
    if (kind) return { kind, ref: name };
    if (declaration ?? ['Any', 'Map', 'Type', ...COLLECTIONS].includes(name.value))
      this.diagnostics.report('invalid-field', name.span, `an entity cannot store a value of type ${name.value} here`);
    else
      this.diagnostics.unknown('there is no type', name, [
        ...PRIMITIVES.keys(),
        ...COLLECTIONS,
        ...this.symbols.candidates(['entity', 'enum']),
        ...[...entities, ...selections, ...embeddables].map((other) => ({
          name: other.name.value,
          span: other.name.span,
        })),
      ]);
    return undefined;
  }

  /** The end that holds a single record owns the relation; where both or neither do, the end that the other names. */
  private linkOpposite(owner: ProgramDeclaration, attribute: AttributeSyntax): void {
    const { opposite, type } = attribute;
    const field = this.fields.get(attribute);
    if (!opposite || !field || field.mappedBy) return;
    const name = sliceText(opposite, opposite.value.lastIndexOf('.') + 1);
    const target = this.stored(type.arguments[0] ?? type, owner);
    if (target?.kind !== 'entity')
      return this.diagnostics.report(
        'invalid-relation',
        name.span,
        'only an attribute that holds entities has an opposite',
      );
    const otherAttribute = target.declaration && this.attributeOf(target.declaration, name.value);
    const other = otherAttribute && this.fields.get(otherAttribute);
    if (other?.mappedBy?.value === field.name.value) return;
    const [isMany, otherIsMany] = [field, other].map((end) => end?.type.endsWith('-many'));
    if (other && otherIsMany && !isMany) Object.assign(other, { type: 'one-to-many', mappedBy: field.name });
    else
      Object.assign(field, {
        type: !isMany ? 'one-to-one' : otherIsMany ? 'many-to-many' : 'one-to-many',
        mappedBy: name,
      });
    if (other?.type === 'many-to-one' && !isMany) other.type = 'one-to-one';
  }

  private order(
    owner: ProgramDeclaration,
    attribute: AttributeSyntax,
    entities: Map<ProgramDeclaration, EntityDeclaration | undefined>,
  ): void {
    const [field, [item]] = [this.fields.get(attribute), attribute.type.arguments];
    if (!field?.ref || !item || !ORDERED.includes(attribute.type.name.value)) return;
    const target = this.symbols.find(['entity'], item.name, owner.namespace);
    keepOrder(field, target && entities.get(target));
  }

  private attributeOf(entity: ProgramDeclaration, name: string, depth = 0): AttributeSyntax | undefined {
    const parent =
      entity.parent && depth < this.symbols.all.length
        ? this.symbols.find(['entity'], entity.parent.name, entity.namespace)
        : undefined;
    return (
      entity.attributes.find((attribute) => attribute.name.value === name) ??
      (parent && this.attributeOf(parent, name, depth + 1))
    );
  }
}

function identityOf(source: ProgramDeclaration): { name: Text; package?: Text } {
  const { span } = source.name;
  const owner = javaPackageOf(source);
  return {
    name: plainText(classNameOf(source), span),
    package: owner === undefined ? undefined : plainText(owner, span),
  };
}

function referenceTo(declaration: ProgramDeclaration, at: Text): Text {
  return plainText([javaPackageOf(declaration), classNameOf(declaration)].filter(isDefined).join('.'), at.span);
}

/** An entity has an id, unless it declares one, and a version, by which a stale edit is known. */
function withKey(fields: FieldDeclaration[], entity: Text): FieldDeclaration[] {
  const declared = fields.find(({ name }) => name.value === 'id');
  const id: FieldDeclaration = declared ?? {
    name: plainText('id', entity.span),
    type: 'long',
    traits: { implicit: true },
  };
  id.traits.id = true;
  if (isWholeNumber(id.type)) id.generator ??= { strategy: 'sequence' };
  const name = plainText(
    freeName('version', (candidate) => fields.some((field) => field.name.value === candidate)),
    entity.span,
  );
  return [
    id,
    { name, type: 'long', traits: { version: true, implicit: true } },
    ...fields.filter((field) => field !== declared),
  ];
}
