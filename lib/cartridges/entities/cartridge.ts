import type { Embeddable, Selection } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import { getterName } from '../../support/java-names.js';
import { freeName } from '../../support/names.js';
import type { Cartridge, OutputFile } from '../cartridge.js';
import { javadoc, JavaProject } from '../java/java-file.js';
import { javaLiteral, optionMember, valueClass } from '../java/java-types.js';
import { javaTranslations } from '../java/translations.js';
import { AUDITABLE_MODEL, entityClass } from './entity-class.js';
import { operationsClass } from './operations.js';
import { memberNames, renderProperties } from './properties.js';

/** Each takes 22 bytes of a method's 64 kB. */
const MOST_OPTIONS_WITH_ARGUMENTS = 2900;

/** JPA entities, embeddables and enums. */
export const entitiesCartridge: Cartridge = {
  name: 'entities',
  generate(input) {
    const { model } = input;
    const java = new JavaProject(input);
    const inKeys = new Set(
      model.entities.flatMap(({ key }) => key.map((field) => field.kind === 'value' && field.selection)),
    );
    return [
      ...model.entities.map((entity) => entityClass(java, entity)),
      ...model.entities
        .filter(({ operations }) => operations.length > 0)
        .map((entity) => operationsClass(java, entity)),
      ...(model.entities.some(({ auditable }) => auditable) ? [auditableModel(java)] : []),
      ...model.embeddables.map((embeddable) => embeddableClass(java, embeddable)),
      ...model.selections.map((selection) =>
        selectionEnum(java, selection, inKeys.has(selection) && !java.isOnApplicationServer),
      ),
    ];
  },
};

function auditableModel(java: JavaProject): OutputFile {
  const types = {
    id: 'Long',
    version: 'Integer',
    createdOn: 'Instant',
    createdBy: 'String',
    updatedOn: 'Instant',
    updatedBy: 'String',
  };
  const getters = Object.entries(types).map(([name, type]) => [type, getterName(name)]);
  return java.file(AUDITABLE_MODEL).generated('entities/AuditableModel', { getters });
}

function embeddableClass(java: JavaProject, embeddable: Embeddable): OutputFile {
  const file = java.file(qualifiedName(embeddable), memberNames(embeddable.fields));
  const { fields, accessors, converters } = renderProperties(file, embeddable.fields);
  const equality = file.part('entities/equality', {
    getters: embeddable.fields
      .filter(({ type, implicit }) => type !== 'binary' && !implicit)
      .map(({ name }) => getterName(name)),
  });
  const view = {
    javadoc: javadoc(embeddable.documentation),
    annotations: [file.annotation('Embeddable')],
    isAbstract: false,
    parent: undefined,
    interfaces: [],
    body: fields + accessors + equality + converters,
  };
  return file.generated('entities/Class', view);
}

function selectionEnum(java: JavaProject, selection: Selection, isKey: boolean): OutputFile {
  const names = selection.options.map(({ name }) => name);
  const file = java.file(qualifiedName(selection), ['Mapping', ...names]);
  const stored = { type: selection.storedAs };
  return file.generated('entities/Selection', {
    javadoc: javadoc(selection.documentation),
    isKey,
    ivifApi: java.model.settings.ivifApi,
    table:
      names.length > MOST_OPTIONS_WITH_ARGUMENTS &&
      freeName('Table', (name) => [selection.name, ...names].includes(name)),
    valueType: valueClass(file, stored),
    fieldType: selection.storedAs === 'integer' ? 'int' : valueClass(file, stored),
    options: selection.options.map(({ name, value, title, titleIn }) => ({
      member: optionMember(name),
      value: javaLiteral(file, stored, value),
      title,
      translations: javaTranslations(titleIn).join(', '),
    })),
  });
}
