import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Declarations } from '../../model/declarations.js';
import type { EarlierDefault } from '../../model/earlier-defaults.js';
import type { XmlElement } from '../xml/parse.js';
import { readClasses } from './classes.js';
import { UmlContext } from './context.js';
import { readEntities } from './entities.js';
import { maskNames } from './names.js';
import { readSecurity } from './security.js';
import { emptyUml, type UmlElement } from './uml.js';
import { Uml1Reader } from './uml1.js';
import { Uml2Reader } from './uml2.js';
import { attribute } from './xmi.js';

/** Stereotypes that say nothing but carry tags. */
const CARRIERS = /^(Persistent\w+|EnumerationLiteral|ServiceOperation|ServiceElement|Role)$/;
/** What tools note about their own work. */
const BOOKKEEPING = /^(author|version|since|see|deprecated|elementuuid|derived)$/;

export function isXmi(root: XmlElement): boolean {
  return (
    root.name === 'XMI' || (['Model', 'Package'].includes(root.name) && attribute(root, 'xmi:version') !== undefined)
  );
}

/** Reads all UML files as one model, since they may refer to each other. */
export function readUml(
  roots: XmlElement[],
  into: Declarations,
  diagnostics: Diagnostics,
  earlierDefaults: readonly EarlierDefault[],
): void {
  const model = emptyUml();
  for (const root of roots) {
    const before = model.classes.length;
    const isUml1 = root.children.some(({ name }) => name === 'XMI.content');
    (isUml1 ? new Uml1Reader(model) : new Uml2Reader(model)).read(root);
    const isRead = model.classes.slice(before).some(({ stereotypes }) => stereotypes.size > 0);
    if (!isRead && !root.span.file.path.includes('!com.nomagic'))
      diagnostics.report(
        'not-a-model',
        root.nameSpan,
        `${root.span.file.path} has no class with a stereotype`,
        'mark the classes «Entity», and save them as UML 1.4 or UML 2',
      );
  }
  maskNames(model, diagnostics);
  const context = new UmlContext(model, into, diagnostics, earlierDefaults);
  readClasses(context);
  readEntities(context);
  readSecurity(context);
  reportUnread(context);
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
      if (!BOOKKEEPING.test(key))
        context.warn(tag.values[0] ?? name, `the tag ${tag.name} has no effect here`, hintFor(key));
  }
  for (const type of model.classes.filter((each) => !kinds.has(each))) {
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

function hintFor(tag: string): string | undefined {
  return ['hibernatecascade', 'persistenceforeignkeyconstraint'].includes(tag)
    ? 'it needs the property persistenceProviderExtensions to be hibernate'
    : undefined;
}
