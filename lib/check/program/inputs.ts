import type { Span } from '../../diagnostics/source.js';
import type { Input, PageNode, Type, Value, Variable } from '../../model/program.js';
import { isWholeNumber, type ScalarType } from '../../model/types.js';
import type { Scope } from './scope.js';
import type { WidgetSpec } from './standard-widgets.js';
import { asPlace } from './statements.js';
import { describe, isPlain, plain } from './types.js';
import { fitted } from './values.js';

export interface Argument {
  value: Value;
  span: Span;
}

/**
 * The input of a widget, and what must be declared before it. A value that cannot be written gets a variable of its own,
 * named as the page names the widget.
 */
export function checkInput(
  name: string,
  spec: WidgetSpec,
  given: Map<string, Argument>,
  scope: Scope,
  alias = 'input',
): { input?: Input; before: PageNode[] } {
  const [argument, offered, preselected] = ['value', 'choices', 'preselected'].map((parameter) => given.get(parameter));
  const isOptional = name === 'DataTable' || name === 'GMap';
  if (!argument || argument.value.type.kind === 'invalid' || (isOptional && !asPlace(argument.value)))
    return { before: [] };
  const refuse = (message: string): { before: PageNode[] } => {
    scope.declared.diagnostics.report('type-mismatch', argument.span, message);
    return { before: [] };
  };

  const offeredType = offered?.value.type;
  const item =
    offeredType?.kind === 'collection' ? offeredType.item : offeredType?.kind === 'class' ? offeredType.of : undefined;
  const fallback: Type = item
    ? name === 'ListChooser'
      ? { kind: 'collection', item }
      : item
    : plain((spec.takes?.[0] ?? 'string') as ScalarType);
  const type = argument.value.type.kind === 'null' ? fallback : argument.value.type;
  const variable: Variable | undefined = asPlace(argument.value) ? undefined : scope.hidden(alias, type);
  const place = asPlace(argument.value) ?? (variable && { kind: 'variable' as const, variable, type });
  if (!place) return { before: [] };
  if (place.kind === 'variable') place.variable.isBound = true;
  const before: PageNode[] = variable
    ? [{ kind: 'statement', statement: { kind: 'declare', variable, value: argument.value } }]
    : [];

  const isSecret = name === 'Password' || (place.kind === 'property' && place.field?.password === true);
  const single = type.kind === 'collection' ? type.item : type;
  const hasAll = single.kind === 'entity' || (single.kind === 'value' && single.selection !== undefined);
  if (spec.takes && !(type.kind === 'value' && spec.takes.includes(type.type)))
    return refuse(`a ${name} cannot edit ${describe(type)}`);
  if (!spec.chooses) {
    if ((type.kind === 'value' && !hasAll) || type.kind === 'any') return { input: { place, isSecret }, before };
    if (hasAll) return { input: { place, choices: 'all' }, before };
    scope.declared.diagnostics.report(
      'not-applied',
      argument.span,
      `a ${name} shows ${describe(type)} as text, and cannot change it`,
    );
    const value: Value = { kind: 'convert', operand: argument.value, type: plain('string') };
    return checkInput(name, spec, new Map([...given, ['value', { ...argument, value }]]), scope, alias);
  }
  if (name === 'PickList' && type.kind !== 'collection')
    return refuse(`a PickList edits a collection, not ${describe(type)}`);
  if (spec.chooses === 'rows') return { input: { place, choices: 'rows' }, before };
  const isListed = offered && offeredType?.kind !== 'null' && offeredType?.kind !== 'class';
  const keyed = item && keyedBy(item, single);
  const wanted: Type = { kind: 'collection', item: keyed ? item : single };
  const choices = isListed ? fitted(offered.value, wanted, offered, scope) : 'all';
  return {
    input: {
      place,
      choices,
      keyed,
      preselected: preselected?.value.type.kind === 'null' ? undefined : preselected?.value,
    },
    before,
  };
}

/** Records can be chosen for a value that can hold their key. A model often keeps a `Long` key in an `Integer`. */
function keyedBy(offered: Type, held: Type): Input['keyed'] {
  if (offered.kind !== 'entity') return undefined;
  const [key, other] = offered.entity.key;
  if (key?.kind !== 'value' || other) return undefined;
  const fits = isPlain(held, (type) => type === key.type || (isWholeNumber(key.type) && isWholeNumber(type)));
  return fits ? { entity: offered.entity, key } : undefined;
}
