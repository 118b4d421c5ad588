import { restricts } from '../../model/access.js';
import {
  type CallAction,
  type CarriedValue,
  type Command,
  editableParts,
  isFile,
  labelOf,
  shownResults,
} from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { family, keyLeaves, lineage, versionOf } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import { DEFAULT_BINARY_LIMIT } from '../../model/types.js';
import { commandRoute, routeOf } from '../server/resources.js';
import { optionsOf } from './project.js';

/** What the runtime needs to call an operation, to ask for its parameters, and to show its result. */
export function callDefinition(model: Model, action: CallAction): object {
  const { title, titleIn, confirm, confirmIn, command } = action;
  const { operation, parameters, returns } = command;
  return {
    route: commandRoute(command),
    title,
    titleIn,
    confirm,
    confirmIn,
    roles: restricts(operation.roles) && operation.roles,
    parameters: parameters.map((parameter) => parameterDefinition(parameter, command)),
    downloads: isFile(returns),
    opens: returns?.kind === 'entity' && !returns.list && opening(model, returns.entity),
    shows: shownResults(command).map((part) => ({ ...partDefinition(part, command, true), choices: undefined })),
  };
}

function parameterDefinition(parameter: CarriedValue, command: Command): object {
  const { name, type, required } = parameter;
  const record = type.kind === 'entity' && {
    keys: keysOf(type.entity),
    version: versionOf(type.entity)?.name,
    compared: command.compared.get(type.entity)?.map((field) => field.name),
  };
  return {
    name,
    record,
    isList: type.list,
    isNeededObject: required && type.kind === 'composite',
    fields: editableParts(parameter).map((part) => partDefinition(part, command)),
  };
}

function partDefinition(value: CarriedValue, { labels }: Command, isResult = false): object {
  const { name, type, required, secret } = value;
  const title = labelOf(value, isResult);
  const part = { key: name, title, titleIn: labels?.get(title), required, password: secret };
  if (type.kind === 'entity') return { ...part, type: 'relation', choices: name, isList: type.list };
  if (type.kind !== 'value' || type.type === 'binary') return { ...part, type: 'binary', max: DEFAULT_BINARY_LIMIT };
  return { ...part, type: type.type, options: type.selection && optionsOf(type.selection) };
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
