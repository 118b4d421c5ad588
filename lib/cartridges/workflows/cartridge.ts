import type { SelectionOption } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { hookOf, type Workflow } from '../../model/workflows.js';
import { javaMember } from '../../support/java-names.js';
import { capitalize } from '../../support/names.js';
import { javaCondition } from '../calculations/java.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import { type JavaFile, JavaProject } from '../java/java-file.js';
import { javaLiteral, valueClass } from '../java/java-types.js';
import { numberedNames } from '../java/numbered-names.js';
import { javaTranslations } from '../java/translations.js';
import { chain, identityOf } from '../server/runtime-types.js';
import { runtimeFiles } from '../templates.js';

/** A bean for each field with transitions, and what holds every write to them. */
export const workflowsCartridge: Cartridge = {
  name: 'workflows',

  generate(input) {
    const { workflows, settings } = input.model;
    if (workflows.length === 0) return [];
    const [java, free] = [new JavaProject(input), numberedNames()];
    const classOf = ({ entity, field }: Workflow): string =>
      `${settings.basePackage}.ws.workflows.${free(entity.uniqueName + capitalize(field.name))}Workflow`;
    return [
      ...runtimeFiles('workflows/runtime', FOLDERS.generatedJava),
      ...workflows.map((workflow) => workflowClass(java.file(classOf(workflow)), workflow)),
    ];
  },
};

function workflowClass(file: JavaFile, { entity, field, initial, transitions }: Workflow): OutputFile {
  const service = file.project.classes.service(entity);
  const state = ({ name }: SelectionOption): string => javaLiteral(file, field, name);
  const definitions = transitions.map(({ name, title, titleIn, from, to, roles, condition }) =>
    chain(
      `transition(${[javaString(title), `service::${hookOf({ name })}`, ...javaTranslations(titleIn)].join(', ')})`,
      [
        `from(${from.map(state).join(', ')})`,
        `to(${state(to)})`,
        roles.length > 0 && `allowing(${roleArguments(roles)})`,
        condition && `when(record -> ${javaCondition(file, condition, 'record')})`,
      ],
      16,
    ),
  );
  const view = {
    entity: file.use(qualifiedName(entity)),
    selection: valueClass(file, field),
    service: file.use(service),
    identity: identityOf(file, entity),
    property: javaMember(field.name),
    initial: state(initial),
    definitions,
  };
  return file.generated('workflows/Workflow', view, service);
}
