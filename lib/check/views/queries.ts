import { didYouMean } from '../../diagnostics/diagnostics.js';
import { checkQuery } from '../../languages/queries/check-query.js';
import { checkParameterValue } from '../../languages/queries/parameter-values.js';
import type { ParameterUse } from '../../languages/queries/scope.js';
import { scalar } from '../../languages/queries/types.js';
import type { QueryDeclaration } from '../../model/declarations.js';
import { hasCompositeKey } from '../../model/entities.js';
import type { Alias, Query, QueryParameter } from '../../model/queries.js';
import type { LinkContext } from '../context.js';
import { Namespace } from '../naming.js';

interface QueryOwner {
  record: Alias;
  outerJoins?: Alias[];
  /** The parameters that a request may supply. Undefined lets it supply all that no `<parameter>` does. */
  fromCaller?: Map<string, ParameterUse>;
}

export function emptyQuery(record: Alias): Query {
  return { record, joins: [], orderBy: [], parameters: [], presets: [] };
}

/** The query of a grid or an action, with a source for each of its parameters. */
export function linkQuery(
  declaration: QueryDeclaration,
  owner: QueryOwner,
  context: LinkContext,
): { query: Query; complete: boolean } {
  const { diagnostics } = context;
  const { record, outerJoins, fromCaller } = owner;
  const names = context.names();
  const { uses, complete, ...query } = checkQuery(declaration, {
    names,
    diagnostics,
    record,
    outerJoins,
    parameters: fromCaller,
  });

  const declaredNames = new Namespace(diagnostics, true);
  const declared = declaration.parameters.filter(({ name }) =>
    declaredNames.claim(name.value, name.span, `a parameter "${name.value}"`),
  );
  for (const { name } of declared.filter((parameter) => complete && !uses.has(parameter.name.value))) {
    const hint = didYouMean(name.value, uses.keys());
    // A misspelt <parameter> of an action would hand its value over to the browser.
    diagnostics.report(
      hint && !fromCaller ? 'unknown-reference' : 'not-applied',
      name.span,
      `the query does not use :${name.value}`,
      hint,
    );
  }

  const parameters = [...uses].flatMap(([name, { at, type = scalar('string') }]): QueryParameter[] => {
    const value = declared.find((parameter) => parameter.name.value === name)?.value;
    const source = value ? checkParameterValue(value, type, names, diagnostics) : { kind: 'caller' as const };
    if (!value && fromCaller && !fromCaller.has(name)) {
      const hint =
        didYouMean(
          name,
          declared.map((parameter) => parameter.name.value),
        ) ?? `add <parameter name="${name}" value="…"/>`;
      diagnostics.report('missing-parameter', at.span, `:${name} has no value`, hint);
    }
    if (type.kind === 'entity' && hasCompositeKey(type.entity)) {
      diagnostics.report(
        'query-type',
        at.span,
        `${type.entity.name} has a composite key; compare its fields one by one`,
      );
    }
    return source ? [{ name, type, source }] : [];
  });
  return { query: { ...query, parameters }, complete };
}
