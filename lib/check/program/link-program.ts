import { classNameOf, Symbols } from '../../languages/isml/symbols.js';
import { family, lineage, qualifiedName } from '../../model/entities.js';
import {
  ancestry,
  type Bundle,
  type Dispatch,
  type Dto,
  type Page,
  type Program,
  type Unit,
} from '../../model/program.js';
import type { ProgramDeclaration } from '../../model/program-syntax.js';
import { freeName } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { isTypeName, Namespace } from '../naming.js';
import { Declared } from './declared.js';
import { checkPage } from './pages.js';
import { Scope } from './scope.js';
import { describe, dtoLineage } from './types.js';
import { checkBodies, createUnit, linkParent, linkSignatures, packageOfSource } from './units.js';

/** Controllers, services and pages: first all that they declare, then their bodies, which may use any of it. */
export function linkProgram(sources: ProgramDeclaration[], context: LinkContext): Program {
  const declared = new Declared(new Symbols(sources, context.diagnostics), context);
  for (const source of sources) declare(source, declared);
  const bundles = linkBundles(sources, declared);
  for (const [source, dto] of declared.dtos) linkDto(source, dto, declared);
  for (const [source, unit] of declared.units) linkParent(source, unit, declared);
  for (const [source, unit] of [...declared.units].sort(([, a], [, b]) => ancestry(a).length - ancestry(b).length))
    linkSignatures(source, unit, declared);
  for (const [source, page] of declared.pages) linkPageHead(source, page, declared);
  for (const [source, unit] of declared.units) checkBodies(source, unit, declared);
  for (const [source, page] of declared.pages) checkPage(source, page, declared);

  const all = [...declared.units.values()];
  const isUsed = (unit: Unit): boolean =>
    sources.some((source) => !source.standard && source.name.span.file.text.includes(unit.name));
  const units = [...declared.units]
    .filter(
      ([source, unit]) =>
        !source.standard ||
        (!unit.standard && isUsed(unit) && all.filter(({ name }) => name === unit.name).length === 1),
    )
    .map(([, unit]) => unit);
  const controllers = units.filter(({ kind }) => kind === 'controller');
  return {
    controllers,
    services: units.filter(({ kind }) => kind === 'service'),
    dtos: [...declared.dtos.values()].filter(({ standard }) => !standard),
    pages: [...declared.pages.values()],
    bundles,
    dispatches: dispatchesOf(controllers),
  };
}

function declare(source: ProgramDeclaration, declared: Declared): void {
  const {
    kind,
    documentation,
    standard,
    name: { span },
  } = source;
  const { diagnostics, classes, classNames } = declared.context;
  if (!['service', 'controller', 'dto', 'page'].includes(kind)) return;
  const identity = { name: classNameOf(source), span, package: packageOfSource(source, declared), documentation };
  const className = kind === 'page' ? classNames.page(identity) : qualifiedName(identity);
  const isFree =
    standard ??
    (isTypeName({ value: identity.name, span }, kind, diagnostics) &&
      classes.claim(className, span, `"${source.name.value}"`));
  if (!isFree) return;
  if (kind === 'page') declared.pages.set(source, { ...identity, parameters: [], content: [] });
  else if (kind === 'dto') declared.dtos.set(source, { ...identity, attributes: [], standard });
  else declared.units.set(source, createUnit(source, declared));
}

function linkDto(source: ProgramDeclaration, dto: Dto, declared: Declared): void {
  const types = { namespace: source.namespace, typeVariables: [] };
  const parent = source.parent && declared.type(source.parent, types);
  if (parent?.kind === 'dto' && !dtoLineage(parent.dto).includes(dto)) dto.parent = parent.dto;
  else if (source.parent && parent && parent.kind !== 'invalid')
    declared.diagnostics.report(
      'invalid-inheritance',
      source.parent.name.span,
      `${dto.name} cannot extend ${describe(parent)}`,
    );
  const names = new Namespace(declared.diagnostics);
  for (const { name, type, constraints } of source.attributes) {
    if (names.claim(name.value, name.span, `an attribute "${name.value}"`))
      dto.attributes.push({ name: name.value, type: declared.type(type, types) });
    if (constraints[0])
      declared.diagnostics.report('not-applied', constraints[0].span, 'constraints are enforced on entities only');
  }
}

function linkPageHead(source: ProgramDeclaration, page: Page, declared: Declared): void {
  const { symbols, units, diagnostics } = declared;
  const scope = new Scope(declared, { namespace: source.namespace, typeVariables: [] }, undefined, true);
  page.parameters = source.parameters.map(({ name, type }) => scope.declare(name, declared.type(type, scope.types)));
  const controller = source.controller && symbols.find(['controller'], source.controller, source.namespace);
  page.controller = controller && units.get(controller);
  if (!source.controller || page.controller) return;
  if (!controller) diagnostics.unknown('there is no controller', source.controller, symbols.candidates(['controller']));
  for (const [word] of source.name.span.file.text.matchAll(/(?<=->\s*)\w+/g)) diagnostics.excuse(word);
}

/** `Texts_es_CO` is for es-CO; a bundle with no such ending is for every other language. */
function linkBundles(sources: ProgramDeclaration[], declared: Declared): Bundle[] {
  const bundles: Bundle[] = [];
  for (const { kind, name, items } of sources.filter((source) => source.kind.startsWith('resource'))) {
    const [, language, region] = (kind === 'resourceBundle' && /_([a-z]{2,3})(?:_([A-Z]{2}))?$/.exec(name.value)) || [];
    const bundle: Bundle = {
      name: freeName(name.value, (each) => bundles.some((other) => other.name.toLowerCase() === each.toLowerCase())),
      span: name.span,
      language: [language, region].filter(Boolean).join('-'),
      texts: new Map(),
    };
    for (const { name: key, text } of items) {
      declared.resourceKeys.add(key.value);
      if (text === undefined) continue;
      // Of two texts for one key and language, the later counts.
      for (const other of bundles) if (other.language === bundle.language) other.texts.delete(key.value.slice(1));
      bundle.texts.set(key.value.slice(1), text);
    }
    bundles.push(bundle);
  }
  return bundles.filter(({ texts }) => texts.size > 0);
}

/** For each verb and entity, the action named most plainly after them. Subclasses come before what they extend. */
function dispatchesOf(controllers: Unit[]): Dispatch[] {
  const found = controllers
    .flatMap(({ methods }) => methods)
    .flatMap((action): Dispatch[] => {
      const [first, ...others] = action.parameters;
      const verb = /^(edit|view|list)(?!\p{Ll})/u.exec(action.name)?.[1];
      const type =
        verb === 'list' && first?.type.kind === 'collection'
          ? first.type.item
          : verb === 'list'
            ? undefined
            : first?.type;
      return verb && type?.kind === 'entity' && others.length === 0 ? [{ verb, entity: type.entity, action }] : [];
    });
  const remoteness = ({ verb, entity, action }: Dispatch): number =>
    Number(![verb, verb + entity.name].includes(action.name)) * 2 +
    Number(
      !action.owner.services.some(({ type }) =>
        type.arguments.some((item) => item.kind === 'entity' && family(item.entity).includes(entity)),
      ),
    );
  const ranked = found.sort(
    (a, b) => lineage(b.entity).length - lineage(a.entity).length || remoteness(a) - remoteness(b),
  );
  return ranked.filter(
    (dispatch) => ranked.find(({ verb, entity }) => verb === dispatch.verb && entity === dispatch.entity) === dispatch,
  );
}
