import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations, EntityDeclaration, SelectionDeclaration } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import { groupBy, isDefined } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import { ElementReader } from '../xml/element-reader.js';
import type { XmlElement } from '../xml/parse.js';
import { type AxelorEntity, readEntity } from './entities.js';
import { EntityIndex } from './entity-index.js';
import { mergeAll } from './merge.js';
import { type AxelorModule, notApplied } from './module.js';
import { addPlatform } from './platform.js';
import { applySequences, type Sequences } from './sequences.js';
import { readTracking } from './tracking.js';

/** Reads the entities and enums of all `<domain-models>` files, and gives the entities. */
export function readDomainModels(
  roots: XmlElement[],
  into: Declarations,
  diagnostics: Diagnostics,
  earlier: readonly EarlierDefault[],
): EntityIndex {
  const sequences: Sequences = new Map();
  const declared = mergeAll(roots, diagnostics, sequences);
  addPlatform(declared, !earlier.includes('axelor-tables'), diagnostics);
  const entities: AxelorEntity[] = [];
  for (const { element, module } of declared.values()) {
    ElementReader.read(element, diagnostics, 'warn', (reader) => {
      if (element.name === 'enum') into.selections.push(...[readEnum(reader, module)].filter(isDefined));
      else entities.push(...[readEntity(reader, module, earlier)].filter(isDefined));
    });
  }
  const index = new EntityIndex(entities.map(({ declaration }) => declaration));
  addImplicitFields(entities, index, diagnostics);
  applySequences(
    index.all.flatMap(({ fields }) => fields),
    sequences,
    earlier,
    diagnostics,
  );
  if (!earlier.includes('axelor-code')) markAuditable(index);
  for (const { declaration, tracks } of entities) readTracking(tracks, declaration, index, diagnostics);
  into.entities.push(...index.all);
  return index;
}

/** A class at the top of a hierarchy extends `AuditableModel` if all the stored entities below have the audit fields. */
function markAuditable(index: EntityIndex): void {
  const isAudited = (entity: EntityDeclaration): boolean =>
    [...index.fieldsOf(entity).values()].filter(({ traits }) => traits.audit).length === 4;
  const stored = index.all.filter(({ traits }) => !traits.mappedSuperclass);
  for (const [top, members] of groupBy(stored, (entity) => index.lineage(entity).at(-1)))
    if (top && !top.extends && members.every(isAudited)) top.traits.auditable = true;
}

/** The topmost entity of a hierarchy that has a table carries the id, so that each hierarchy has its own sequence. */
function addImplicitFields(entities: AxelorEntity[], index: EntityIndex, diagnostics: Diagnostics): void {
  const inheritsTable = (entity: EntityDeclaration): boolean => {
    const [, ...above] = index.lineage(entity);
    return above.some(({ traits }) => !traits.mappedSuperclass) || (above.at(-1) ?? entity).extends !== undefined;
  };
  for (const entity of entities) {
    const { declaration, implicitFields } = entity;
    if (declaration.traits.mappedSuperclass || inheritsTable(declaration)) continue;
    const keys = implicitFields.filter(({ traits }) => !traits.audit);
    const declared = declaration.fields.filter(({ name }) => !keys.some((key) => key.name.value === name.value));
    for (const { name } of declaration.fields.filter((field) => !declared.includes(field))) {
      diagnostics.report('not-applied', name.span, `every entity has "${name.value}" already`);
    }
    declaration.fields = [...keys, ...declared, ...implicitFields.filter(({ traits }) => traits.audit)];
  }
}

function readEnum(element: ElementReader, module: AxelorModule): SelectionDeclaration | undefined {
  const name = element.required('name');
  if (!name) return element.skip();
  const options = element.children('item', (item) => {
    const name = item.required('name');
    if (!name) return item.skip();
    const outcome = 'options are a plain list in the order of the file';
    notApplied(item, { help: outcome, icon: outcome, order: outcome, hidden: outcome, 'data-description': outcome });
    const title = item.string('title') ?? humanize(name.value.toLowerCase());
    return { name, value: item.text('value') ?? name, title, renamedFrom: item.string('renamed-from') };
  });
  const storedAs = element.boolean('numeric') ? 'integer' : 'string';
  return { name, package: module.package, documentation: element.documentation(), storedAs, options };
}
