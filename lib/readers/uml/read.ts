import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { XmlElement } from '../xml/parse.js';
import { readClasses } from './classes.js';
import { readConfiguration } from './configuration.js';
import { UmlContext } from './context.js';
import { readEntities } from './entities.js';
import { maskNames } from './names.js';
import { readSecurity } from './security.js';
import { emptyUml, type UmlElement, type UmlModel } from './uml.js';
import { Uml1Reader } from './uml1.js';
import { Uml2Reader } from './uml2.js';
import { attribute } from './xmi.js';

/** Stereotypes that say nothing but carry tags. */
const CARRIERS =
  /^(Persistent\w+|EnumerationLiteral|ServiceOperation|ServiceElement|Role|TemporalElement|andromda\w+)$/;
/** What tools note about their own work. */
const BOOKKEEPING = /^(author|version|since|see|deprecated|elementuuid|derived)$/;

/** The files of a UML model, by what they are. */
export interface UmlFiles {
  models: XmlElement[];
  /** Those that start with `<andromda>`. */
  configurations: XmlElement[];
  poms: XmlElement[];
}

export function isXmi(root: XmlElement): boolean {
  const isUml = ['Model', 'Package', 'Profile'].includes(root.name) && attribute(root, 'xmi:version') !== undefined;
  return root.name === 'XMI' || isUml;
}

/** Reads all UML files as one model, since they may refer to each other. */
export function readUml(
  { models, configurations, poms }: UmlFiles,
  into: Declarations,
  diagnostics: Diagnostics,
  earlierDefaults: readonly EarlierDefault[],
): void {
  const { properties, processes } = readConfiguration(configurations, poms, diagnostics);
  // Those in <configurations> come later, and so win.
  into.properties.unshift(...properties);
  const model = emptyUml();
  for (const root of models) addFile(model, root, diagnostics, !earlierDefaults.includes('uml-files'));
  maskNames(model, diagnostics);
  const context = new UmlContext(model, into, diagnostics, earlierDefaults, processes);
  readClasses(context);
  readEntities(context);
  readSecurity(context);
  reportUnread(context);
}

function addFile(model: UmlModel, root: XmlElement, diagnostics: Diagnostics, readsAnnotations: boolean): void {
  const [part, { path }] = [emptyUml(), root.span.file];
  const isUml1 = root.children.some(({ name }) => name === 'XMI.content');
  (isUml1 ? new Uml1Reader(part) : new Uml2Reader(part, readsAnnotations)).read(root);
  const marked = part.classes.filter(({ stereotypes }) => stereotypes.size > 0);
  const earlier = new Map(model.classes.map((type) => [`${type.id} ${type.package} ${type.name.value}`, type]));
  const twins = marked.flatMap((type) => earlier.get(`${type.id} ${type.package} ${type.name.value}`) ?? []);
  if (twins[0] && twins.length * 2 > marked.length)
    return diagnostics.report(
      'not-a-model',
      root.nameSpan,
      `${path} is another copy of the model in ${twins[0].name.span.file.path}`,
      'remove the one that is not to be read',
    );
  const isLibrary = part.classes.every(({ metaclass }) => /DataType|Primitive/.test(metaclass));
  const isAuxiliary =
    isLibrary && (part.classes.length > 0 || [root, ...root.children].some(({ name }) => name === 'Profile'));
  if (marked.length === 0 && !isAuxiliary && !path.includes('!com.nomagic'))
    diagnostics.report(
      'not-a-model',
      root.nameSpan,
      `${path} has no class with a stereotype`,
      'mark the classes «Entity», and save them as UML 1.4 or UML 2',
    );
  model.classes.push(...part.classes);
  model.associations.push(...part.associations);
  model.generalizations.push(...part.generalizations);
  model.dependencies.push(...part.dependencies);
  model.constraints.push(...part.constraints);
}

function reportUnread(context: UmlContext): void {
  const { model, kinds } = context;
  const isRead = (id?: string): boolean => context.is(context.classOf({ id }), 'entity');
  const elements: UmlElement[] = [
    ...[...kinds.keys()].flatMap((type) => [
      type,
      ...type.attributes,
      ...type.operations.flatMap((operation) => [operation, ...operation.parameters]),
    ]),
    ...model.associations
      .filter(({ ends }) => ends.some(({ type }) => isRead(type?.id)))
      .flatMap((association) => [association, ...association.ends]),
  ];
  for (const { name, stereotypes, tags } of elements) {
    for (const stereotype of stereotypes)
      if (!CARRIERS.test(stereotype)) context.warn(name, `the stereotype «${stereotype}» has no effect here`);
    for (const [key, tag] of tags)
      if (!BOOKKEEPING.test(key) && tag.values.some(({ value }) => value))
        context.warn(tag.values[0] ?? name, `the tag ${tag.name} has no effect here`, hintFor(key, context));
  }
  for (const type of model.classes.filter((each) => !kinds.has(each) && context.processes(each.package))) {
    const [stereotype] = type.stereotypes;
    if (type.metaclass === 'UseCase') context.warn(type.name, 'use cases are not generated');
    else if (stereotype) context.warn(type.name, `classes that are «${stereotype}» are not generated`);
    else if (type.attributes.length + type.operations.length > 0)
      context.warn(type.name, 'classes without a stereotype are not generated');
  }
  const finders = new Set(context.into.entities.flatMap((entity) => entity.finders.map(({ name }) => name.span)));
  const translated = new Set(
    [...kinds.keys()].flatMap(({ operations }) =>
      operations.filter(({ name }) => finders.has(name.span)).map(({ id }) => id),
    ),
  );
  for (const { constrained, body } of model.constraints)
    if (!constrained.some((id) => translated.has(id))) context.warn(body, 'OCL constraints are not enforced');
}

function hintFor(tag: string, context: UmlContext): string | undefined {
  if (
    !context.readsAllTags &&
    /^(persistence(temporaltype|column(index|uniquegroup))|hibernate(type|inheritance))$/.test(tag)
  )
    return 'it is read once "uml-tags" is taken out of earlierDefaults in .yo-rc.json';
  return ['hibernatecascade', 'persistenceforeignkeyconstraint'].includes(tag)
    ? 'it needs the property persistenceProviderExtensions to be hibernate'
    : undefined;
}
