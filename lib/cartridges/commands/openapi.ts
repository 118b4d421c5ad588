import { DENY_ALL, PERMIT_ALL } from '../../model/access.js';
import {
  type CarriedType,
  type CarriedValue,
  type Command,
  compositesOf,
  editableParts,
  isFile,
  rulesOf,
} from '../../model/commands.js';
import type { Entity } from '../../model/domain.js';
import { keyLeaves, versionOf } from '../../model/entities.js';
import type { OutputFile } from '../cartridge.js';
import {
  answering,
  descriptionFile,
  fieldSchema,
  inQuery,
  json,
  type Json,
  listOf,
  objectOf,
  ref,
  valueSchema,
} from '../server/openapi.js';
import { commandRoute } from '../server/resources.js';

/** An OpenAPI document for each command that anyone may use. */
export function commandDescriptions(commands: readonly Command[]): OutputFile[] {
  return commands
    .filter((command) => !rulesOf(command).flat().includes(DENY_ALL))
    .map((command) =>
      descriptionFile(`ivif/commands/${command.service.name}.${command.operation.name}`, {
        paths: { [`/api/${commandRoute(command)}`]: { post: operationOf(command) }, ...choicesOf(command) },
        components: {
          schemas: Object.fromEntries(
            compositesOf(command).map(({ className, members }) => [className, membersSchema(members)]),
          ),
        },
      }),
    );
}

function operationOf(command: Command): Json {
  const { service, operation, parameters, returns } = command;
  const result =
    returns?.kind === 'entity' ? listed(returns, recordSchema(returns.entity)) : returns && schemaOf(returns);
  return {
    tags: [service.name],
    operationId: `${service.name}.${operation.name}`,
    description: operation.documentation,
    security: rulesOf(command).flat().includes(PERMIT_ALL) ? [] : undefined,
    requestBody: json(membersSchema(parameters)),
    responses: answering(isFile(returns) ? { content: { '*/*': {} } } : json(result ?? { type: 'null' })),
  };
}

/** The pickers of its dialog. */
function choicesOf(command: Command): Json {
  const { service, operation, parameters } = command;
  const names = parameters
    .flatMap((each) => editableParts(each))
    .flatMap(({ name, type }) => (type.kind === 'entity' ? [name] : []));
  const get = {
    tags: [service.name],
    operationId: `${service.name}.${operation.name}.choices`,
    parameters: [
      { name: 'name', in: 'path', required: true, schema: { enum: names } },
      inQuery('text', 'A part of the name of the record.'),
    ],
    responses: answering(json(listOf(objectOf({ value: {}, label: { type: ['string', 'null'] } })))),
  };
  return names.length > 0 ? { [`/api/${commandRoute(command)}/choices/{name}`]: { get } } : {};
}

function membersSchema(members: CarriedValue[]): Json {
  const required = members.filter((member) => member.required).map(({ name }) => name);
  const properties = members.map(({ name, type, secret }) => [name, { ...schemaOf(type), writeOnly: secret }]);
  return { ...objectOf(Object.fromEntries(properties) as Json), required: required.length > 0 ? required : undefined };
}

function listed({ list }: CarriedType, item: Json): Json {
  return list ? listOf(item) : item;
}

function schemaOf(type: CarriedType): Json {
  return listed(type, itemSchema(type));
}

function itemSchema(type: CarriedType): Json {
  switch (type.kind) {
    case 'value':
      return valueSchema(type);
    case 'file':
      return valueSchema({ type: 'binary' });
    case 'composite':
      return ref(type.composite.className);
    case 'entity':
      return {
        description: `The key of a ${type.entity.name}, or its row as it was read.`,
        anyOf: [keySchema(type.entity), recordSchema(type.entity)],
      };
    default:
      return type.kind === 'map' ? { type: 'object' } : {};
  }
}

function keySchema(entity: Entity): Json {
  const [first = {}, ...others] = keyLeaves(entity).flatMap((leaf) => leaf.slice(-1).map(fieldSchema));
  return others.length > 0 ? { type: 'array', prefixItems: [first, ...others] } : first;
}

function recordSchema(entity: Entity): Json {
  const version = versionOf(entity);
  const values = [...keyLeaves(entity), ...(version ? [[version]] : [])].map((leaf) => [
    leaf.map(({ name }) => name).join('_'),
    leaf.map(fieldSchema).at(-1),
  ]);
  const text = { type: ['string', 'null'], readOnly: true };
  return objectOf({ ...(Object.fromEntries(values) as Json), $type: text, $label: text });
}
