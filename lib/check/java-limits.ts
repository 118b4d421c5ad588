import type { Diagnostics } from '../diagnostics/diagnostics.js';
import type { Declared, Entity } from '../model/domain.js';
import { labelFields, lineage } from '../model/entities.js';
import type { Model } from '../model/model.js';
import { type Page, widgetsOf } from '../model/program.js';

// A Java method holds 64 kB of code. Each of these fills most of one.

/** The class initialiser of Hibernate's proxy takes 70 bytes for each. */
const MOST_MEMBERS = 900;
/** 16 bytes each, in the enum's initialiser. */
const MOST_OPTIONS = 4000;
/** About 22 bytes each, in the method that draws the page. */
const MOST_PAGE_VALUES = 2500;
/** 14 bytes each, in the method that lists them. */
const MOST_BUNDLE_TEXTS = 4500;
const MOST_TRANSLATIONS = 1200;

/** A method takes 255, and the generated ones add a few of their own. */
const MOST_PARAMETERS = 250;
/** Of a string in a class file, in UTF-8. */
const MOST_TEXT_BYTES = 65_535;

/** Reports what would give Java that cannot be compiled or loaded. */
export function checkJavaLimits(model: Model, diagnostics: Diagnostics): void {
  const limit = ({ name, span }: Declared, count: number, most: number, what: string, hint?: string): void => {
    if (count > most)
      diagnostics.report('java-limit', span, `${name} has ${count} ${what}, and Java can hold only ${most}`, hint);
  };
  const { entities, selections, embeddables, modelledServices, controllers, services, valueClasses } = model;

  for (const entity of entities) {
    const hint = 'move some of the fields to an embeddable or to an entity of their own';
    if (!entity.parent || membersOf(entity.parent) <= MOST_MEMBERS)
      limit(entity, membersOf(entity), MOST_MEMBERS, 'fields and operations, a collection counting as two', hint);
    limit(
      entity,
      bytesInClassFile(optionsInLabel(entity)),
      MOST_TEXT_BYTES,
      'bytes of options in its display name',
      'name its records by another field',
    );
    const given = entity.fields.filter(({ constructorParameter }) => constructorParameter);
    limit(entity, given.length, MOST_PARAMETERS, 'fields in its constructor');
  }
  for (const selection of selections)
    limit(selection, selection.options.length, MOST_OPTIONS, 'options', 'make it an entity, with a row for each');
  for (const selection of selections) {
    const translations = selection.options.flatMap(({ titleIn = {} }) => Object.keys(titleIn));
    limit(selection, translations.length, MOST_TRANSLATIONS, 'translations', 'make it an entity, with a row for each');
  }
  for (const page of model.pages)
    limit(page, valuesOn(page), MOST_PAGE_VALUES, 'inputs, actions and computed values', 'split it into several pages');
  for (const bundle of model.bundles)
    limit(bundle, bundle.texts.size, MOST_BUNDLE_TEXTS, 'texts', 'split it into several bundles');

  const methods = [
    ...entities.flatMap(({ finders, operations, serviceOperations }) => [
      ...finders,
      ...operations,
      ...serviceOperations,
    ]),
    ...modelledServices.flatMap(({ operations }) => operations),
    ...[...controllers, ...services].flatMap((unit) => unit.methods),
    ...model.pages,
  ];
  for (const method of methods) limit(method, method.parameters.length, MOST_PARAMETERS, 'parameters');

  const limitTexts = (owner: Declared, texts: (string | undefined)[]): void =>
    limit(
      owner,
      texts.reduce((most, text = '') => Math.max(most, bytesInClassFile(text)), 0),
      MOST_TEXT_BYTES,
      'bytes in one text',
    );
  for (const field of [
    ...entities.flatMap(({ ownFields }) => ownFields),
    ...embeddables.flatMap(({ fields }) => fields),
  ])
    limitTexts(field, [
      field.title,
      field.formula,
      field.columnDefinition,
      field.kind === 'value' ? field.default : '',
    ]);
  for (const constant of [...entities, ...modelledServices, ...valueClasses].flatMap(({ constants }) => constants))
    limitTexts(constant, [constant.value]);
  for (const selection of selections)
    limitTexts(
      selection,
      selection.options.flatMap(({ value, title }) => [value, title]),
    );
  for (const bundle of model.bundles) limitTexts(bundle, [...bundle.texts.values()]);
  for (const grid of model.grids.filter(({ builtIn }) => !builtIn))
    limitTexts(
      grid,
      grid.cells.map((cell) => (cell.kind === 'column' ? cell.title : '')),
    );
}

function membersOf(entity: Entity): number {
  const collections = entity.fields.filter(({ kind }) => kind === 'toMany');
  return entity.fields.length + collections.length + lineage(entity).flatMap(({ operations }) => operations).length;
}

/** The query for a display name spells out the options of each selection in it. */
function optionsInLabel(entity: Entity): string {
  return labelFields(entity)
    .flatMap((field) => (field.kind === 'toOne' ? labelFields(field.target) : [field]))
    .flatMap((field) => (field.kind === 'value' ? (field.selection?.options ?? []) : []))
    .map(({ value, title }) => `when '${value}' then '${title}' `)
    .join('');
}

function valuesOn({ content }: Page): number {
  return widgetsOf(content).flatMap(({ properties, input, trigger }) => [
    ...properties.filter(([, value]) => value.kind !== 'literal'),
    ...[input, trigger].filter(Boolean),
  ]).length;
}

/** There each half of a surrogate pair takes three bytes. */
function bytesInClassFile(text: string): number {
  return Buffer.byteLength(text.replace(/[\ud800-\udfff]/g, '\uffff'));
}
