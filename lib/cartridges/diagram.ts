import type { Entity, SelectionOption } from '../model/domain.js';
import { isRelation } from '../model/entities.js';
import { actionsIn } from '../model/expressions.js';
import type { Model } from '../model/model.js';
import { type Method, type Page, type Statement, widgetsOf } from '../model/program.js';
import type { Workflow } from '../model/workflows.js';
import { unique } from '../support/collections.js';

const CROWS_FEET = {
  'many-to-one': '}o--o|',
  'one-to-one': '|o--o|',
  'one-to-many': '|o--o{',
  'many-to-many': '}o--o{',
};

const dotted = (from: string, to: string, label: string): string => `"${from}" |o..|| "${to}" : "${label}"`;

/** Mermaid for the entities, and with dotted lines for the ways from one state or screen to the next. */
export function mermaidDiagram(model: Model): string {
  const lines = [
    ...model.entities.flatMap(entityLines),
    ...model.workflows.flatMap(workflowLines),
    ...unique(navigationLines(model)),
  ];
  return ['erDiagram', ...lines.map((line) => `  ${line}`)].join('\n');
}

/** Mermaid for the workflows alone, with arrows. One document cannot hold two kinds of diagram. */
export function stateDiagram({ workflows }: Model): string {
  const lines = workflows.flatMap((workflow, index) => {
    const { entity, field, initial, transitions } = workflow;
    const states = unique([initial, ...transitions.flatMap(({ from, to }) => [...from, to])]);
    const idOf = (state: SelectionOption): string => `s${index + 1}_${states.indexOf(state) + 1}`;
    const inner = [
      ...states.map((state) => `${idOf(state)} : ${state.name}`),
      `[*] --> ${idOf(initial)}`,
      ...transitions.flatMap(({ name, from, to }) => from.map((state) => `${idOf(state)} --> ${idOf(to)} : ${name}`)),
    ];
    return [`state "${entity.uniqueName}.${field.name}" as s${index + 1} {`, ...inner.map((line) => `  ${line}`), '}'];
  });
  return ['stateDiagram-v2', ...lines.map((line) => `  ${line}`)].join('\n');
}

function workflowLines({ entity, field, initial, transitions }: Workflow): string[] {
  const nodeOf = ({ name }: SelectionOption): string => `${entity.uniqueName}.${field.name}: ${name}`;
  return [
    dotted(entity.uniqueName, nodeOf(initial), 'starts as'),
    ...transitions.flatMap(({ name, from, to }) => from.map((state) => dotted(nodeOf(state), nodeOf(to), name))),
  ];
}

function entityLines({ uniqueName, ownFields, parent }: Entity): string[] {
  return [
    `"${uniqueName}" {`,
    ...ownFields.flatMap((field) =>
      isRelation(field)
        ? []
        : `  ${(field.kind === 'value' ? field.selection : field.target)?.name ?? field.type} ${field.name}${field.id ? ' PK' : ''}`,
    ),
    '}',
    ...(parent ? [dotted(uniqueName, parent.uniqueName, 'extends')] : []),
    ...ownFields
      .filter(isRelation)
      .filter(({ mappedBy }) => !mappedBy)
      .map(({ type, target, name }) => `"${uniqueName}" ${CROWS_FEET[type]} "${target.uniqueName}" : "${name}"`),
  ];
}

/** Default screens would only repeat the entities. */
function navigationLines({ grids, forms, actions, callActions, pages }: Model): string[] {
  const views = [...grids, ...forms].filter(({ builtIn }) => !builtIn);
  return [
    ...views.flatMap((view) => {
      const used = view.expressions.flatMap(actionsIn);
      return [
        dotted(view.name, view.entity.uniqueName, view.kind === 'grid' ? 'lists' : 'edits'),
        ...(view.kind === 'grid' && view.form ? [dotted(view.name, view.form.name, 'opens')] : []),
        ...actions.filter(({ name }) => used.includes(name)).map(({ name, grid }) => dotted(view.name, grid, name)),
        ...callActions
          .filter(({ name }) => used.includes(name))
          .map(({ name, command }) => dotted(view.name, command.service.name, name)),
      ];
    }),
    ...pages.flatMap((page) =>
      widgetsOf(page.content).flatMap(({ trigger }) =>
        trigger ? pagesShownBy(trigger.action).map(({ name }) => dotted(page.name, name, trigger.action.name)) : [],
      ),
    ),
  ];
}

function pagesShownBy(action: Method, seen = new Set<Method>()): Page[] {
  const shown = (statement: Statement): Page[] => {
    if (statement.kind === 'show') return [statement.page];
    if (statement.kind === 'go') return seen.has(statement.action) ? [] : pagesShownBy(statement.action, seen);
    return (
      statement.kind === 'if' ? [...statement.then, ...statement.otherwise] : 'body' in statement ? statement.body : []
    ).flatMap(shown);
  };
  seen.add(action);
  return action.body?.flatMap(shown) ?? [];
}
