import type { OutputFile } from '../../cartridges/cartridge.js';
import type { Declarations } from '../../model/declarations.js';
import type { Entity } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { JavaClasses } from '../../model/java-classes.js';
import type { Model } from '../../model/model.js';
import { hookOf } from '../../model/workflows.js';
import type { MigrationPlan } from '../../schema/plan.js';
import { getterName, setterName } from '../../support/java-names.js';
import { simpleName } from '../../support/names.js';
import type { Classes } from '../../workspace/remerge.js';
import { comparable } from '../../workspace/text.js';

export type Rename = Declarations['renames'][number];

/** Says what `renamed-from` would, for one generation: the schema's history remembers it from then on. */
export function markRenames(declarations: Declarations, renames: Rename[]): void {
  const { entities, embeddables, selections, roleRenames } = declarations;
  declarations.renames.push(...renames);
  for (const { kind, owner, from, to } of renames) {
    if (kind === 'role') roleRenames.push({ from, to });
    const named = <T extends { name: { value: string } }>(list: T[], name: string): T[] =>
      list.filter((each) => each.name.value === name);
    const marked = {
      entity: named(entities, to).map(({ traits }) => traits),
      field: named([...entities, ...embeddables], owner).flatMap(({ fields }) =>
        named(fields, to).map(({ traits }) => traits),
      ),
      option: named(selections, owner).flatMap(({ options }) => named(options, to)),
    }[kind];
    for (const each of marked ?? []) each.renamedFrom = from;
  }
}

/** The classes of an entity, as they would be called if it had this name. */
function entityClasses(model: Model, entity: Entity, name: string): string[] {
  const classes = new JavaClasses(model.settings);
  const named = { ...entity, name, uniqueName: name };
  const views = [{ name: `${name}Grid` }].flatMap((grid) =>
    model.grids.some(({ name: own, builtIn }) => own === `${entity.name}Grid` && builtIn)
      ? [classes.searchParam(grid), classes.searchResult(grid)]
      : [],
  );
  return [
    qualifiedName(named),
    classes.service(named),
    classes.baseService(named),
    classes.operations(named),
    ...views,
  ];
}

/** The classes that are named after the thing, from old qualified name to new. The model may have either name. */
export function renamedClasses(model: Model, { kind, from, to }: Rename): Map<string, string> {
  const classes = new JavaClasses(model.settings);
  const isIt = ({ name }: { name: string }): boolean => name === from || name === to;
  const namesAs = (name: string): string[] => {
    if (kind === 'entity')
      return model.entities
        .filter(isIt)
        .slice(0, 1)
        .flatMap((entity) => entityClasses(model, entity, name));
    if (kind === 'grid') return [classes.searchParam({ name }), classes.searchResult({ name })];
    const units =
      kind === 'controller'
        ? model.controllers
        : kind === 'service'
          ? [...model.services, ...model.modelledServices]
          : [];
    return units
      .filter(isIt)
      .flatMap((unit) => [qualifiedName({ ...unit, name }), classes.unitBase({ ...unit, name })]);
  };
  const renamed = namesAs(to);
  return new Map(namesAs(from).map((name, index) => [name, renamed[index] ?? name]));
}

/** Also those that the model says by `renamed-from`. */
function allRenames({ entities, controllers, services, modelledServices }: Model, renames: Rename[]): Rename[] {
  const saidBy = (kind: string, declared: readonly { name: string; renamedFrom?: string }[]): Rename[] => {
    const names = new Set(declared.map(({ name }) => name));
    return declared.flatMap(({ name: to, renamedFrom: from }) =>
      from && !names.has(from) ? [{ kind, owner: '', from, to }] : [],
    );
  };
  return [
    ...renames.filter(({ kind }) => kind !== 'entity'),
    ...saidBy('entity', entities),
    ...saidBy('controller', controllers),
    ...saidBy('service', [...services, ...modelledServices]),
  ];
}

/** The classes that get another name, from old qualified name to new. The user's follow, with their code. */
export function classRenames(model: Model, renames: Rename[]): Map<string, string> {
  return new Map(allRenames(model, renames).flatMap((rename) => [...renamedClasses(model, rename)]));
}

/** Of the entities that are renamed now, the classes of those that give their name to another or take another's. */
export function passedClassNames(model: Model, renamed: Map<string, string>): Map<string, string> {
  const passed = [...renamed].filter(
    ([from, to]) => renamed.has(to) || model.entities.some(({ name }) => name === from),
  );
  return new Map(
    passed.flatMap(([from, to]) => {
      const entities = model.entities.filter(({ name }) => name === to);
      return [...renamedClasses({ ...model, entities }, { kind: 'entity', owner: '', from, to })];
    }),
  );
}

/** The user's classes as they are before this generation renames any. */
export function presentClasses(
  model: Model,
  { entities, renamedEntities }: MigrationPlan,
  files: OutputFile[],
): Classes {
  const formerNames = new Map([...renamedEntities].map(([from, to]) => [to, from]));
  const present = (name: string): string => formerNames.get(name) ?? name;
  return {
    entities: entities().map((entity) => (entity.retired ? entity : { ...entity, name: present(entity.name) })),
    namesOf: (own, name) => {
      const entity = model.entities.find((each) => present(each.name) === own) ?? model.entities[0];
      return entity ? entityClasses(model, entity, name) : [];
    },
    scaffoldOf: (path) => {
      const file = files.find((each) => each.path === path);
      return file && comparable(file.content);
    },
  };
}

/** The Java names that these renames have put an end to. */
export function formerJavaNames(model: Model, renames: Rename[]): string[] {
  return renames.flatMap((rename) => {
    const { kind, from } = rename;
    if (kind === 'transition') return [hookOf({ name: from })];
    return kind === 'field'
      ? [getterName(from), setterName(from)]
      : ['role', 'section', 'tab'].includes(kind)
        ? []
        : [from, ...[...renamedClasses(model, rename).keys()].map(simpleName)];
  });
}
