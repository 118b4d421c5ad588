import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import type { Method, Type, Value } from '../../model/program.js';
import { isDefined } from '../../support/collections.js';
import {
  ANY,
  type Bindings,
  bindingsOf,
  conversionCost,
  converted,
  describe,
  infer,
  substitute,
  supertypes,
  VOID,
} from './types.js';

export interface Resolved {
  method: Method;
  arguments: Value[];
  returns: Type;
}

/** The best of the methods of that name that a service, a controller or their ancestors have. It reports if there is none. */
export function resolveMethod(
  owner: Type & { kind: 'service' },
  name: Text,
  given: Value[],
  diagnostics: Diagnostics,
  ownerName = owner.service.name,
): Resolved | undefined {
  const all = supertypes(owner).flatMap((type) =>
    type.service.methods.map((method) => ({ method, bindings: bindingsOf(type) })),
  );
  const namesakes = all.filter(({ method }) => method.name === name.value);
  if (namesakes.length === 0) {
    diagnostics.unknown(
      `${ownerName} has no ${owner.service.kind === 'controller' ? 'action' : 'method'}`,
      name,
      all.map(({ method }) => method),
    );
    return undefined;
  }
  const fits = namesakes
    .map(({ method, bindings }) => fit(method, bindings, given))
    .filter(isDefined)
    .sort((a, b) => a.cost - b.cost);
  const [best, second] = fits;
  const signature = ({ method, bindings }: (typeof namesakes)[number]): string =>
    `${method.name}(${method.parameters.map(({ type }) => describe(substitute(type, bindings))).join(', ')})`;
  if (!best) {
    const takes = [...new Set(namesakes.map(signature))].join(' or ');
    diagnostics.report(
      'type-mismatch',
      name.span,
      `${name.value} cannot take (${given.map(({ type }) => describe(type)).join(', ')})`,
      `it is ${takes}`,
    );
  } else if (
    second?.cost === best.cost &&
    second.method.owner === best.method.owner &&
    !given.some(({ type }) => type.kind === 'invalid')
  ) {
    diagnostics.report(
      'ambiguous-reference',
      name.span,
      `more than one ${name.value} takes these arguments`,
      'say which with "as"',
    );
  }
  return best;
}

function fit(method: Method, outer: Bindings, given: Value[]): (Resolved & { cost: number }) | undefined {
  if (method.parameters.length !== given.length) return undefined;
  const inferred: Bindings = new Map();
  method.parameters.forEach(({ type }, index) =>
    infer(type, given[index]?.type ?? ANY, method.typeParameters, inferred),
  );
  const bindings = new Map([
    ...outer,
    ...method.typeParameters.map((name) => [name, inferred.get(name) ?? ANY] as const),
  ]);
  const wanted = method.parameters.map(({ type }) => substitute(type, bindings));
  const costs = given.map(({ type }, index) => conversionCost(type, wanted[index] ?? ANY));
  if (!costs.every(isDefined)) return undefined;
  // Java chooses among overloads again, and must come to the same one.
  const passed = given.map((value, index): Value => {
    const type = wanted[index] ?? ANY;
    return method.isOverloaded && costs[index] !== 0
      ? { kind: 'convert', operand: value, type }
      : converted(value, type);
  });
  return {
    method,
    arguments: passed,
    returns: substitute(method.returns ?? VOID, bindings),
    cost: costs.reduce((sum, cost) => sum + cost, 0),
  };
}
