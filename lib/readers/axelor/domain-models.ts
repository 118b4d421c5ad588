import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations, SelectionDeclaration } from '../../model/declarations.js';
import { isDefined } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import { ElementReader } from '../xml/element-reader.js';
import { changedElement, type XmlElement } from '../xml/parse.js';
import { type AxelorEntity, readEntity } from './entities.js';
import { mergeDeclarations } from './merge.js';
import { type AxelorModule, notApplied, readModule } from './module.js';

interface Declared {
  element: XmlElement;
  module: AxelorModule;
}

/** Reads all `<domain-models>` files together, because an entity that is declared again adds to the first. */
export function readDomainModels(roots: XmlElement[], into: Declarations, diagnostics: Diagnostics): void {
  const entities: AxelorEntity[] = [];
  for (const { element, module } of mergeAll(roots, diagnostics)) {
    ElementReader.read(element, diagnostics, 'warn', (reader) => {
      if (element.name === 'enum') into.selections.push(...[readEnum(reader, module)].filter(isDefined));
      else entities.push(...[readEntity(reader, module)].filter(isDefined));
    });
  }
  addImplicitFields(entities, diagnostics);
  into.entities.push(...entities.map(({ declaration }) => declaration));
}

function mergeAll(roots: XmlElement[], diagnostics: Diagnostics): Declared[] {
  const declared = new Map<string, Declared>();
  for (const root of roots) {
    ElementReader.read(root, diagnostics, 'warn', (reader) => {
      const module = reader.child('module', readModule);
      if (!root.children.some(({ name }) => name === 'module')) {
        diagnostics.report(
          'missing-attribute',
          root.nameSpan,
          '<domain-models> needs a <module name="…" package="…"/>',
        );
      }
      reader.children('sequence', (sequence) => {
        diagnostics.report('not-applied', sequence.span, "<sequence> relies on Axelor's runtime and is left out");
        return sequence.skip();
      });
      reader.children(['entity', 'enum'], (child) => {
        const name = child.string('name') ?? '';
        child.skip();
        if (!module) return diagnostics.excuse(name);
        const key = `${child.name} ${module.package.value}.${name}`;
        const first = declared.get(key);
        const element = mergeDeclarations(
          first?.element ?? changedElement(child.element, { children: [] }),
          child.element,
          diagnostics,
        );
        declared.set(key, { element, module: first?.module ?? module });
      });
    });
  }
  return [...declared.values()];
}

/** The topmost entity of a hierarchy that has a table carries the id, so that each hierarchy has its own sequence. */
function addImplicitFields(entities: AxelorEntity[], diagnostics: Diagnostics): void {
  const byName = new Map<string, AxelorEntity>();
  for (const entity of entities) {
    const { name, package: owner } = entity.declaration;
    byName.set(name.value, entity).set(`${owner?.value ?? ''}.${name.value}`, entity);
  }
  const inheritsTable = ({ declaration }: AxelorEntity, depth = 0): boolean => {
    const name = declaration.extends?.value;
    if (name === undefined) return false;
    const parent = byName.get(`${declaration.package?.value ?? ''}.${name}`) ?? byName.get(name);
    return !parent?.declaration.traits.mappedSuperclass || depth > entities.length || inheritsTable(parent, depth + 1);
  };
  for (const entity of entities) {
    const { declaration, implicitFields } = entity;
    if (declaration.traits.mappedSuperclass || inheritsTable(entity)) continue;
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
