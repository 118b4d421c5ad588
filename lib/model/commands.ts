import { humanize } from '../support/names.js';
import { type Access, restricts } from './access.js';
import type { DataType, Declared, Entity, Field, Operation } from './domain.js';
import type { Translated, Translations } from './languages.js';
import type { ModelledService } from './services.js';

/** An operation that answers over HTTP, because it is exposed or an action calls it. */
export interface Command {
  service: ModelledService;
  operation: Operation;
  /** Who is let in to the route. The operation's own rule must hold too. */
  roles: Access;
  parameters: CarriedValue[];
  returns?: CarriedType;
  /** For the entities that it takes and that have no version: the fields that tell whether a row is stale. */
  compared: Map<Entity, Field[]>;
  /** The translations of the labels of its parameters and results. */
  labels?: Map<string, Translations>;
}

/** An `<action-call>`. */
export interface CallAction extends Declared, Translated<'title' | 'confirm'> {
  title: string;
  confirm?: string;
  roles: Access;
  command: Command;
}

/** The type of a parameter or a result, as it travels. */
export type CarriedType =
  DataType | (({ kind: 'file' | 'object' | 'map' } | { kind: 'composite'; composite: Composite }) & { list?: boolean });

export interface CarriedValue {
  name: string;
  type: CarriedType;
  required: boolean;
  /** It is taken, and never sent. */
  secret?: boolean;
}

/** A value object or an embeddable. It may be among its own members. */
export interface Composite {
  className: string;
  members: CarriedValue[];
}

/** The parameter itself, or the members of a value object under names such as `address.city`, if they have an editor. */
export function editableParts(value: CarriedValue, around: Composite[] = []): CarriedValue[] {
  const { name, type } = value;
  if (type.kind === 'entity') return [value];
  if (type.list || type.kind === 'object' || type.kind === 'map') return [];
  if (type.kind !== 'composite') return [value];
  if (around.includes(type.composite)) return [];
  return type.composite.members.flatMap((member) =>
    editableParts({ ...member, name: `${name}.${member.name}` }, [...around, type.composite]),
  );
}

/** What the user is shown of a result that is neither a file nor a record. */
export function shownResults({ returns }: Command): CarriedValue[] {
  const isShown = returns && !isFile(returns) && returns.kind !== 'entity';
  return isShown ? editableParts({ name: 'result', type: returns, required: false }) : [];
}

export function labelOf({ name }: CarriedValue, isResult = false): string {
  return humanize(isResult ? name.replace(/^result\./, '') : name);
}

/** The value objects and embeddables that a command's parameters and result lead to. */
export function compositesOf({ parameters, returns }: Command): Composite[] {
  const held = (types: (CarriedType | undefined)[]): Composite[] =>
    types.flatMap((type) => (type?.kind === 'composite' ? [type.composite] : []));
  const found = new Set(held([...parameters.map(({ type }) => type), returns]));
  for (const { members } of found) for (const inner of held(members.map(({ type }) => type))) found.add(inner);
  return [...found];
}

/** All of these must admit a caller. */
export function rulesOf({ roles, operation: { roles: own } }: Command): Access[] {
  if (!restricts(own) || own.join() === roles.join()) return [roles];
  return restricts(roles) ? [roles, own] : [own];
}

export function isFile(type: CarriedType | undefined): boolean {
  return (
    type !== undefined && !type.list && (type.kind === 'file' || (type.kind === 'value' && type.type === 'binary'))
  );
}

/** A service that extends another does not run that one's schedules again. */
export function scheduledOperations(
  services: readonly ModelledService[],
): { service: ModelledService; operation: Operation; schedule: string }[] {
  return services.flatMap((service) =>
    service.operations.flatMap((operation) =>
      operation.schedule && !operation.inheritedFrom
        ? [{ service, operation, schedule: operation.schedule.value.trim().replace(/\s+/g, ' ') }]
        : [],
    ),
  );
}
