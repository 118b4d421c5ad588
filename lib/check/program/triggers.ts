import { nodesOf, type PageNode, type Value, type Variable, widgetsOf } from '../../model/program.js';

/** Leaves the operators of an argument to be applied when the action runs, and has the page hand over their operands. */
export function captured(value: Value, captures: Value[]): Value {
  if (value.kind === 'literal' || value.kind === 'new' || value.kind === 'class' || value.kind === 'service')
    return value;
  if (value.kind === 'operator')
    return { ...value, operands: value.operands.map((operand) => captured(operand, captures)) };
  if (value.kind === 'convert') return { ...value, operand: captured(value.operand, captures) };
  if (value.kind === 'call')
    return {
      ...value,
      receiver: value.receiver && captured(value.receiver, captures),
      arguments: value.arguments.map((argument) => captured(argument, captures)),
    };
  if (value.kind === 'condition') return { ...value, values: value.values.map((part) => captured(part, captures)) };
  return { kind: 'captured', index: captures.push(value) - 1, type: value.type };
}

function variablesIn(value: Value): Variable[] {
  switch (value.kind) {
    case 'variable':
      return [value.variable];
    case 'property':
      return variablesIn(value.owner);
    case 'convert':
      return variablesIn(value.operand);
    case 'helper':
      return value.arguments.flatMap(variablesIn);
    default:
      return [];
  }
}

/**
 * Tells each action which inputs are its own: those that write what it is given, or a part of that. So a Cancel that is
 * given nothing neither checks nor takes anything.
 */
export function assignInputs(content: PageNode[]): void {
  const sources = new Map<Variable, Variable[]>();
  for (const node of nodesOf(content)) {
    if (node.kind === 'statement' && node.statement.kind === 'declare')
      sources.set(node.statement.variable, variablesIn(node.statement.value));
    if (node.kind === 'for') sources.set(node.variable, variablesIn(node.items));
  }
  const widgets = widgetsOf(content);
  const withSources = (variable: Variable): Variable[] => [
    variable,
    ...(sources.get(variable) ?? []).flatMap(withSources),
  ];
  for (const { trigger } of widgets) {
    const given = trigger?.captures.flatMap(variablesIn) ?? [];
    const own = widgets.filter(
      ({ input }) =>
        input &&
        variablesIn(input.place)
          .flatMap(withSources)
          .some((variable) => given.includes(variable)),
    );
    if (trigger) trigger.inputs = own.map(({ id }) => id);
  }
}
