import { restricts } from '../../model/access.js';
import { type CallAction, type CarriedValue, type Command, editableParts, isFile } from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { family, keyLeaves, lineage, versionOf } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { DEFAULT_BINARY_LIMIT } from '../../model/types.js';
import { humanize } from '../../support/names.js';
import { commandRoute, routeOf } from '../server/resources.js';
import { optionsOf } from './project.js';

/** What the runtime needs to call an operation, to ask for its parameters, and to show its result. */
export function callDefinition(model: Model, { title, confirm, command }: CallAction): object {
  const { operation, parameters, returns } = command;
  const shown = returns && !isFile(returns) && returns.kind !== 'entity';
  return {
    route: commandRoute(command),
    title,
    confirm,
    roles: restricts(operation.roles) && operation.roles,
    parameters: parameters.map((parameter) => parameterDefinition(parameter, command)),
    downloads: isFile(returns),
    opens: returns?.kind === 'entity' && !returns.list && opening(model, returns.entity),
    shows: shown && editableParts({ name: 'result', type: returns, required: false }).map(resultDefinition),
  };
}

function parameterDefinition(parameter: CarriedValue, { compared }: Command): object {
  const { name, type, required } = parameter;
  const record = type.kind === 'entity' && {
    keys: keysOf(type.entity),
    version: versionOf(type.entity)?.name,
    compared: compared.get(type.entity)?.map((field) => field.name),
  };
  return {
    name,
    record,
    isList: type.list,
    isNeededObject: required && type.kind === 'composite',
    fields: editableParts(parameter).map(partDefinition),
  };
}

function partDefinition({ name, type, required, secret }: CarriedValue): object {
  const part = { key: name, title: humanize(name), required, password: secret };
  if (type.kind === 'entity') return { ...part, type: 'relation', choices: name, isList: type.list };
  if (type.kind !== 'value' || type.type === 'binary') return { ...part, type: 'binary', max: DEFAULT_BINARY_LIMIT };
  return { ...part, type: type.type, options: type.selection && optionsOf(type.selection) };
}

function resultDefinition(part: CarriedValue): object {
  return { ...partDefinition(part), title: humanize(part.name.replace(/^result\./, '')), choices: undefined };
}

/** By the entity of a record, the forms that can show it, the nearest first. */
function opening({ forms }: Model, entity: Entity): object {
  const formsOf = (own: Entity): string[] =>
    lineage(own).flatMap((each) => forms.filter((form) => form.entity === each).map(routeOf));
  return {
    keys: keysOf(entity),
    forms: Object.fromEntries(family(entity).map((own) => [own.uniqueName, formsOf(own)])),
  };
}

function keysOf(entity: Entity): string[] {
  return keyLeaves(entity).map((leaf) => leaf.map(({ name }) => name).join('_'));
}
