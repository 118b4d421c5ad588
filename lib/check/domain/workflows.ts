import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import type { Text } from '../../diagnostics/source.js';
import { checkCondition } from '../../languages/calculations/check-calculation.js';
import type { EmbeddableDeclaration, TransitionDeclaration } from '../../model/declarations.js';
import type { Entity, Selection, SelectionOption, ValueField } from '../../model/domain.js';
import { whyReadOnly } from '../../model/entities.js';
import { hookOf, type Transition, type Workflow } from '../../model/workflows.js';
import { groupBy, isDefined, unique } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { isMemberName, Namespace } from '../naming.js';
import { linkRoles } from '../views/view-parts.js';
import type { Origins } from './entities.js';

export function linkWorkflows(
  origins: Origins,
  embeddables: EmbeddableDeclaration[],
  context: LinkContext,
): Workflow[] {
  const { diagnostics } = context;
  for (const [first] of embeddables.flatMap(({ fields }) => fields).map(({ transitions = [] }) => transitions))
    if (first) diagnostics.report('invalid-transition', first.name.span, 'only a field of an entity has transitions');

  const workflows = [...origins.fields].flatMap(([field, { transitions: declared = [], default: written }]) => {
    const { owner } = field;
    if (declared.length === 0 || field.kind !== 'value' || !field.selection || !owner) return [];
    const { selection } = field;
    const transitions = declared.map((each) => linkTransition(each, owner, selection, context)).filter(isDefined);
    const initial = selection.options.find(({ name }) => name === field.default);
    const obstacle = written ? obstacleTo(field) : 'it has no default, which is the state that a record starts in';
    if (obstacle)
      diagnostics.report('invalid-transition', field.span, `"${field.name}" cannot have transitions: ${obstacle}`);
    if (!initial || obstacle || transitions.length < declared.length) return [];
    checkWays(initial, transitions, diagnostics);
    return topmostStored(owner).map((entity): Workflow => ({ entity, field, initial, transitions }));
  });
  for (const [entity, own] of groupBy(workflows, (workflow) => workflow.entity)) checkHooks(entity, own, diagnostics);
  for (const workflow of workflows) context.workflows.set(workflow.field, workflow);
  return workflows;
}

function linkTransition(
  declaration: TransitionDeclaration,
  entity: Entity,
  selection: Selection,
  context: LinkContext,
): Transition | undefined {
  const { diagnostics } = context;
  const { name, title = humanize(name.value), confirm } = declaration;
  const optionOf = (written: Text): SelectionOption | undefined => {
    const option = selection.options.find((each) => each.name === written.value);
    if (!option) diagnostics.unknown(`${selection.name} has no option`, written, selection.options);
    return option;
  };
  const [from, to] = [declaration.from.map(optionOf), optionOf(declaration.to)];
  const roles = linkRoles(declaration.roles, diagnostics);
  const condition =
    declaration.condition && checkCondition(declaration.condition, entity, { names: context.names(), diagnostics });
  if (from.length === 0) diagnostics.report('invalid-transition', name.span, `${name.value} starts from no state`);
  if (to && from.includes(to))
    diagnostics.report(
      'invalid-transition',
      declaration.to.span,
      `${name.value} leads from ${to.name} to itself, which no save could tell from staying`,
      'for a button that keeps the state, use an <action-call>',
    );
  if (!isMemberName(name, 'transition', diagnostics) || !to || !from.every(isDefined)) return undefined;
  return { name: name.value, span: name.span, title, confirm, from: unique(from), to, roles, condition };
}

/** The state must be in the row, and be loaded with it. */
function obstacleTo(field: ValueField): string | undefined {
  if (field.id) return 'it is part of the key';
  if (field.transient) return 'it is transient';
  if (field.fetch === 'lazy') return 'it is fetched lazily';
  if (field.noInsert || field.noUpdate) return 'it is not both insertable and updatable';
  return whyReadOnly({ ...field, readonly: false });
}

function checkWays(initial: SelectionOption, transitions: Transition[], diagnostics: Diagnostics): void {
  // A save tells only the old state and the new, so those must tell the transition.
  const ways = new Namespace(diagnostics, true);
  for (const { from, to, span } of transitions)
    for (const { name } of from) ways.claim(`${name} ${to.name}`, span, `a transition from ${name} to ${to.name}`);

  const reached = new Set([initial]);
  for (const state of reached) for (const { from, to } of transitions) if (from.includes(state)) reached.add(to);
  for (const { name, span, from } of transitions.filter((each) => !each.from.some((state) => reached.has(state))))
    diagnostics.report(
      'unreachable-transition',
      span,
      `no new record can make ${name}: nothing leads from ${initial.name} to ${from.map((state) => state.name).join(' or ')}`,
    );
}

function checkHooks(entity: Entity, workflows: Workflow[], diagnostics: Diagnostics): void {
  const methods = new Namespace(diagnostics, true);
  for (const { name, span } of new Map(
    [...entity.finders, ...entity.serviceOperations].map((each) => [each.name, each]),
  ).values())
    methods.claim(name, span, name);
  for (const transition of workflows.flatMap(({ transitions }) => transitions))
    methods.claim(hookOf(transition), transition.span, `the hook ${hookOf(transition)} of ${entity.name}`);
}

function topmostStored(entity: Entity): Entity[] {
  return entity.mappedSuperclass ? entity.children.flatMap(topmostStored) : [entity];
}
