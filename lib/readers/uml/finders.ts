import { plainText, sliceText, splitText, type Text } from '../../diagnostics/source.js';
import type { FinderDeclaration, OrderDeclaration, TypedName } from '../../model/declarations.js';
import type { UmlContext } from './context.js';
import { resolveType } from './data-types.js';
import { readOperation } from './operations.js';
import { takeStereotype, takeTag, type UmlClass, type UmlOperation } from './uml.js';
import { simpleName } from '../../support/names.js';

const SELECTS_RECORDS =
  /^\s*(?:select\s+(?:distinct\s+)?(?:object\s*\(\s*)?(?<selected>\w+)\s*\)?\s+)?from\s+(?<entity>[\w.]+)\s+(?:as\s+)?(?<alias>\w+)(?:\s+where\s+(?<where>.+?))?(?:\s+order\s+by\s+(?<order>.+?))?\s*$/dis;
const OCL_SELECT = /allInstances(?:\(\))?\s*->\s*select\s*\(\s*(\w+)\s*\|(.*)\)\s*$/s;

type Search = Pick<FinderDeclaration, 'where' | 'recordAlias' | 'orderBy'>;

/** A finder whose query does more than select records of its entity is left to be written in Java. */
export function readFinder(operation: UmlOperation, owner: UmlClass, context: UmlContext): FinderDeclaration {
  const { name, result } = operation;
  const query = takeTag(operation, 'ejb_query') ?? takeTag(operation, 'hibernate_query');
  const constraint = context.model.constraints.find(({ constrained }) => constrained.includes(operation.id))?.body;
  for (const parameter of operation.parameters)
    parameter.temporal ??= owner.attributes.find((each) => each.name.value === parameter.name.value)?.temporal;
  const byHand = readOperation(operation, owner, context);
  const parameters = operation.parameters.map((parameter, index): TypedName => ({
    name: parameter.name,
    ...byHand.parameters[index],
    paging: takeStereotype(parameter, 'FirstResult')
      ? 'first'
      : takeStereotype(parameter, 'MaxResult')
        ? 'most'
        : undefined,
  }));
  const returned = result && resolveType(result, context);
  const returnsRecords =
    !returned || returned.target === owner || (returned.many && !returned.target && !returned.scalar);
  const search = query
    ? searchOf(query, owner)
    : constraint
      ? oclSearch(constraint, parameters)
      : { recordAlias: '$record', orderBy: [] };
  const finder = {
    name,
    parameters,
    all: returned?.many ?? true,
    optional: true,
    byHand,
    recordAlias: '$record',
    orderBy: [],
  };
  return search && returnsRecords
    ? { ...finder, ...search }
    : { ...finder, untranslatable: 'it does more than select records of its entity' };
}

function searchOf(query: Text, owner: UmlClass): Search | undefined {
  const match = SELECTS_RECORDS.exec(query.value);
  const { entity = '', alias = '', selected = alias } = match?.groups ?? {};
  if (simpleName(entity) !== owner.name.value || selected !== alias) return undefined;
  const part = (group: string): Text | undefined => {
    const range = match?.indices?.groups?.[group];
    return range && sliceText(query, ...range);
  };
  const order = part('order');
  const orderBy = (order ? splitText(order, /[^,\s][^,]*/g) : []).flatMap((item): OrderDeclaration[] => {
    const [path, direction] = splitText(item);
    const field = path?.value.startsWith(`${alias}.`) ? sliceText(path, alias.length + 1) : path;
    return field ? [{ field, descending: direction?.value.toLowerCase() === 'desc' }] : [];
  });
  return { recordAlias: alias, where: part('where') ?? plainText('1 = 1', query.span), orderBy };
}

/** The condition of an OCL `select` reads as JPQL once its parameters have colons. It is then checked like any other. */
function oclSearch(body: Text, parameters: TypedName[]): Search | undefined {
  const [, recordAlias, condition] = OCL_SELECT.exec(body.value) ?? [];
  if (!recordAlias || !condition) return undefined;
  const tokens = condition.match(/'[^']*'|[\w.]+|[^]/g) ?? [];
  const where = tokens
    .map((token) => (parameters.some(({ name }) => name.value === token) ? `:${token}` : token))
    .join('');
  return { recordAlias, where: plainText(where, body.span), orderBy: [] };
}
