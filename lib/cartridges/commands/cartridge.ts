import { type Command, rulesOf } from '../../model/commands.js';
import { qualifiedName } from '../../model/entities.js';
import { capitalize } from '../../support/names.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import { type JavaFile, JavaProject } from '../java/java-file.js';
import { numberedNames } from '../java/numbered-names.js';
import { commandRoute } from '../server/resources.js';
import { chain } from '../server/runtime-types.js';
import { runtimeFiles } from '../templates.js';
import { CarrierWriter, COMMAND_RUNTIME } from './carriers.js';
import { commandDescriptions } from './openapi.js';

/** A REST resource for each operation that is exposed, or that an action calls. */
export const commandsCartridge: Cartridge = {
  name: 'commands',

  generate(input) {
    const { commands, settings } = input.model;
    if (commands.length === 0) return [];
    const [java, free] = [new JavaProject(input), numberedNames()];
    const classOf = ({ service, operation }: Command): string =>
      `${settings.basePackage}.ws.commands.${free(service.name + capitalize(operation.name))}BaseWS`;
    return [
      ...runtimeFiles('commands/runtime', FOLDERS.generatedJava),
      ...commands.map((command) => resourceClass(java.file(classOf(command)), command)),
      ...commandDescriptions(commands),
    ];
  },
};

function resourceClass(file: JavaFile, command: Command): OutputFile {
  const { service, operation, parameters, returns } = command;
  const carriers = new CarrierWriter(file, command);
  const calls = [
    ...rulesOf(command).map((roles) => `guardedBy(${roleArguments(roles)})`),
    operation.runAs && 'runningAsRole()',
    ...parameters.map(
      ({ name, type, required }) => `${required ? 'required' : 'optional'}(${javaString(name)}, ${carriers.of(type)})`,
    ),
    returns && `returning(${carriers.of(returns)})`,
  ];
  const type = file.use(`${COMMAND_RUNTIME}.Command`);
  return file.generated(
    'commands/Resource',
    {
      // Paths are matched as they travel.
      route: encodeURI(commandRoute(command)),
      parent: file.use(`${COMMAND_RUNTIME}.CommandResource`),
      type,
      composites: carriers.composites(),
      definition: chain(`${type}.named(${javaString(operation.name)})`, calls, 12),
      service: file.use(qualifiedName(service)),
      call: `service.${operation.name}(${parameters.map(({ name }) => `given.get(${javaString(name)})`).join(', ')})`,
      returns: returns !== undefined,
    },
    qualifiedName(service),
  );
}
