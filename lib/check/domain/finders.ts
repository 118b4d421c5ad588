import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { splitText, type Text } from '../../diagnostics/source.js';
import { checkQuery } from '../../languages/queries/check-query.js';
import { typeOfField } from '../../languages/queries/types.js';
import { findField, resolveFields } from '../../languages/resolve-path.js';
import type { FinderDeclaration, OperationDeclaration, TypedName } from '../../model/declarations.js';
import type { DataType, Entity, Finder, OperationType } from '../../model/domain.js';
import type { Alias, Fragment, Query } from '../../model/queries.js';
import { isWholeNumber } from '../../model/types.js';
import { javaMember } from '../../support/java-names.js';
import { capitalize, simpleName } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { isMemberName, Namespace } from '../naming.js';
import { requireComparable } from './field-rules.js';

/** The methods of `Object`, and those of `EntityBaseService` and `Dao` by their number of parameters. */
const TAKEN =
  /^((getClass|hashCode|equals|toString|wait|notify|notifyAll|clone|finalize) \d+|(findAll|loadAll|count|identity) 0|(find|save|delete|search|load|create|update|remove) 1)$/;

function isTaken({ name, parameters }: FinderDeclaration): boolean {
  return TAKEN.test(`${name.value} ${parameters.length}`) || javaMember(name.value) !== name.value;
}

/** The finders that the entity declares, then one for each unique field; and those that the user must write. */
export function linkFinders(
  entity: Entity,
  declarations: FinderDeclaration[],
  context: LinkContext,
): { finders: Finder[]; byHand: OperationDeclaration[] } {
  const signatures = new Namespace(context.diagnostics, true);
  const byHand: OperationDeclaration[] = [];
  const declared = declarations.flatMap((declaration) => {
    const finder = declaration.optional
      ? linkOptional(entity, declaration, context, byHand)
      : linkFinder(entity, declaration, context, context.diagnostics);
    if (!finder || (declaration.optional && signatures.has(signatureOf(finder)))) return [];
    return signatures.claim(signatureOf(finder), finder.span, `a finder "${finder.name}" with these parameters`)
      ? [finder]
      : [];
  });
  const implied = entity.fields.flatMap((field) => {
    if (!field.unique || field.id || field.kind === 'embedded') return [];
    const name = { value: field.name, span: field.span };
    const declaration = {
      name: { ...name, value: `findBy${capitalize(field.name)}` },
      parameters: [{ name }],
      recordAlias: '$record',
      orderBy: [],
      all: false,
    };
    const finder = linkFinder(entity, declaration, context, context.diagnostics);
    return finder && !signatures.has(signatureOf(finder)) ? [finder] : [];
  });
  return { finders: [...declared, ...implied], byHand };
}

/** What Java tells overloads apart by. */
export function signatureOf({ name, parameters }: { name: string; parameters: { type: OperationType }[] }): string {
  const erased = (type: OperationType): string => {
    if (type.list) return 'list';
    if (type.kind === 'value') return type.selection?.name ?? type.type.replace('text', 'string');
    return type.kind === 'entity' ? type.entity.uniqueName : type.className;
  };
  return `${name}(${parameters.map(({ type }) => erased(type)).join()})`;
}

function linkOptional(
  entity: Entity,
  declaration: FinderDeclaration,
  context: LinkContext,
  byHand: OperationDeclaration[],
): Finder | undefined {
  const { name, untranslatable } = declaration;
  const trial = context.diagnostics.trial();
  const finder = untranslatable ? undefined : linkFinder(entity, declaration, context, trial);
  const [fault] = trial.list();
  if (!fault && !untranslatable) return finder;
  const written = isTaken(declaration) ? undefined : declaration.byHand;
  if (written) byHand.push(written);
  const outcome = written ? `is yours to write in ${simpleName(context.classNames.service(entity))}` : 'is left out';
  context.diagnostics.report(
    'not-applied',
    fault?.span ?? name.span,
    `the finder ${entity.name}.${name.value} ${outcome}: ${untranslatable ?? fault?.message ?? ''}`,
    fault?.hint,
  );
  return undefined;
}

function linkFinder(
  entity: Entity,
  declaration: FinderDeclaration,
  context: LinkContext,
  diagnostics: Diagnostics,
): Finder | undefined {
  const { name, where, all } = declaration;
  if (!isMemberName(name, 'finder', diagnostics)) return undefined;
  const overridesFindAll = name.value === 'findAll' && all;
  if (isTaken(declaration) && !overridesFindAll) {
    diagnostics.report('duplicate-name', name.span, `a service has a method "${name.value}" already`);
    return undefined;
  }
  const record: Alias = { name: declaration.recordAlias, entity };
  const names = new Namespace(diagnostics, true);
  const parameters = declaration.parameters.flatMap((parameter) => {
    const { value, span } = parameter.name;
    const isNew =
      isMemberName(parameter.name, 'parameter', diagnostics) && names.claim(value, span, `a parameter "${value}"`);
    const type = isNew ? typeOf(parameter, entity, context, diagnostics) : undefined;
    if (type && parameter.paging && !(type.kind === 'value' && isWholeNumber(type.type)))
      diagnostics.report('query-type', span, `"${value}" must be a whole number`);
    return type ? [{ name: value, type, paging: parameter.paging, at: parameter.name }] : [];
  });
  if (parameters.length < declaration.parameters.length) return undefined;

  const known = new Map(parameters.map(({ name, type, at }) => [name, { type, at }]));
  const checked = checkQuery(
    { where },
    { names: context.names(diagnostics), diagnostics, record, parameters: known, throughCollections: true },
  );
  for (const [used, { at }] of checked.uses)
    if (!known.has(used)) diagnostics.report('missing-parameter', at.span, `:${used} is not in "using"`);
  const condition = where
    ? checked.where
    : equalities(
        record,
        parameters.filter(({ paging }) => !paging),
        diagnostics,
      );
  const orderBy = declaration.orderBy.flatMap(({ field, descending }): Query['orderBy'] => {
    const fields = resolveFields(entity, splitText(field, /[^.]+/g), diagnostics);
    requireComparable(fields?.at(-1), field, diagnostics);
    return fields
      ? [{ value: [{ kind: 'path', path: { root: record, fields } }], direction: descending ? 'desc' : '' }]
      : [];
  });
  const finder = {
    name: name.value,
    span: name.span,
    parameters: parameters.map(({ name, type, paging }) => ({ name, type, paging })),
    all,
  };
  context.finderQueries.set(finder, { record, joins: [], where: condition, orderBy, parameters: [], presets: [] });
  return finder;
}

function typeOf(
  { name, type }: TypedName,
  entity: Entity,
  context: LinkContext,
  diagnostics: Diagnostics,
): DataType | undefined {
  if (type) return context.dataType(type, entity.package, diagnostics);
  const field = findField(entity, name, diagnostics);
  const fieldType = field && !field.transient ? typeOfField(field) : undefined;
  if (field && (!fieldType || fieldType.list))
    diagnostics.report('invalid-path', name.span, `a finder cannot match on "${field.name}"`);
  return fieldType;
}

/** Without a condition of its own, a finder matches each parameter with the field of that name. */
function equalities(
  record: Alias,
  parameters: { at: Text; type: DataType }[],
  diagnostics: Diagnostics,
): Fragment[] | undefined {
  const terms = parameters.flatMap(({ at: name, type }): Fragment[] => {
    const field = findField(record.entity, name, diagnostics);
    requireComparable(field, name, diagnostics);
    const stored = field && !field.transient ? typeOfField(field) : undefined;
    if (
      field &&
      (!stored ||
        signatureOf({ name: '', parameters: [{ type: stored }] }) !== signatureOf({ name: '', parameters: [{ type }] }))
    )
      diagnostics.report('query-type', name.span, `the parameter "${name.value}" is not of its field's type`);
    return field
      ? [
          ' and ',
          { kind: 'path', path: { root: record, fields: [field] } },
          ' = ',
          { kind: 'parameter', name: name.value },
        ]
      : [];
  });
  return terms.length > 0 ? terms.slice(1) : undefined;
}
