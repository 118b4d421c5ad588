import type { Span } from '../../diagnostics/source.js';
import { type CallAction, type Command, compositesOf } from '../../model/commands.js';
import type { CallDeclaration } from '../../model/declarations.js';
import type { Operation } from '../../model/domain.js';
import type { Program } from '../../model/program.js';
import type { ModelledService } from '../../model/services.js';
import { isDefined } from '../../support/collections.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { linkRoles } from '../views/view-parts.js';
import { CarriedTypes } from './carried-types.js';

/** Gathers the operations that answer over HTTP: the exposed ones, and those that actions call. */
export class CommandTable {
  private readonly commands = new Map<Operation, Command>();
  private readonly types: CarriedTypes;

  constructor(
    private readonly program: Program,
    private readonly context: LinkContext,
  ) {
    this.types = new CarriedTypes(context);
    for (const service of context.services.all)
      for (const operation of service.operations)
        if (operation.exposed) this.commandOf(service, operation, operation.span);
  }

  get all(): Command[] {
    return [...this.commands.values()];
  }

  linkCall(declaration: CallDeclaration): CallAction | undefined {
    const { name, title = humanize(name.value), confirm, operation: written } = declaration;
    const { diagnostics } = this.context;
    const service = this.serviceOf(declaration);
    const operation = service?.operations.find((each) => each.name === written.value);
    if (service && !operation) diagnostics.unknown(`${service.name} has no operation`, written, service.operations);
    if (!service || !operation) return undefined;
    const command = this.commandOf(service, operation, written.span);
    return {
      name: name.value,
      span: name.span,
      title,
      confirm,
      roles: linkRoles(declaration.roles, diagnostics),
      command,
    };
  }

  private serviceOf({ service: name }: CallDeclaration): ModelledService | undefined {
    const { services, entities, diagnostics } = this.context;
    const isIsml = this.program.services.some((unit) => unit.name === name.value);
    if (services.matches(name.value).length > 0 || !(isIsml || entities.matches(name.value).length > 0))
      return services.resolve(name);
    diagnostics.report(
      'invalid-command',
      name.span,
      `an action cannot call ${isIsml ? 'the ISML service' : 'the entity'} ${name.value}`,
      'declare the operation in a <service>',
    );
    return undefined;
  }

  private commandOf(service: ModelledService, operation: Operation, at: Span): Command {
    const known = this.commands.get(operation);
    if (known) return known;
    const command: Command = {
      service,
      operation,
      roles: [],
      parameters: operation.parameters.map(({ name, type, nullable }) => ({
        name,
        type: this.types.of(type),
        required: !nullable,
      })),
      returns: operation.returns && this.types.of(operation.returns),
      compared: new Map(),
    };
    const obstacle = this.obstacleTo(command);
    if (obstacle)
      this.context.diagnostics.report(
        'invalid-command',
        at,
        `${service.name}.${operation.name} cannot be called over HTTP: ${obstacle}`,
      );
    this.commands.set(operation, command);
    return command;
  }

  private obstacleTo(command: Command): string | undefined {
    const { service, operation } = command;
    if (service.operations.some((other) => other !== operation && other.name === operation.name))
      return 'another operation has the same name';
    if (operation.callbacks.length > 0) return 'it is a callback';
    const [exception] = compositesOf(command)
      .map((composite) => this.types.exceptionOf(composite))
      .filter(isDefined);
    const superclass = [
      ...command.parameters,
      ...compositesOf(command).flatMap(({ members }) => members),
      { type: command.returns },
    ]
      .map(({ type }) => type?.kind === 'entity' && type.entity.mappedSuperclass && type.entity.name)
      .find(Boolean);
    if (exception) return `the exception ${exception} cannot travel`;
    return superclass ? `${superclass} is a mapped superclass, which has no records` : undefined;
  }
}
