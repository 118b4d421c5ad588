import { scheduledOperations } from '../../model/commands.js';
import { qualifiedName } from '../../model/entities.js';
import { capitalize } from '../../support/names.js';
import { type Cartridge, FOLDERS } from '../cartridge.js';
import { JavaProject } from '../java/java-file.js';
import { numberedNames } from '../java/numbered-names.js';
import { runtimeFiles } from '../templates.js';

/** A job for each operation that has a schedule, and the scheduler that runs them. */
export const schedulesCartridge: Cartridge = {
  name: 'schedules',

  generate(input) {
    const { modelledServices, settings } = input.model;
    const scheduled = scheduledOperations(modelledServices);
    if (scheduled.length === 0) return [];
    const [java, free] = [new JavaProject(input), numberedNames()];
    return [
      ...runtimeFiles('schedules/runtime', FOLDERS.generatedJava),
      ...scheduled.map(({ service, operation, schedule }) => {
        const file = java.file(`${settings.basePackage}.ws.jobs.${free(service.name + capitalize(operation.name))}Job`);
        const className = qualifiedName(service);
        const view = {
          service: file.use(className),
          job: `${className}.${operation.name}`,
          method: operation.name,
          schedule,
        };
        return file.generated('schedules/Job', view, className);
      }),
    ];
  },
};
