import { qualifiedName } from '../../model/entities.js';
import { handlerOf, type ModelledService, type ValueClass } from '../../model/services.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import { freeName, uncapitalize, simpleName } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { callbackNames, constantViews, operationViews } from '../entities/operations.js';
import { javadoc, type JavaProject } from '../java/java-file.js';
import { dataClass } from '../java/java-types.js';
import { containerRoles, serviceAnnotations, transactional } from './container.js';

/** The generated class, which checks roles and arguments in a transaction, and the user's, which does the work. */
export function serviceClasses(java: JavaProject, service: ModelledService): OutputFile[] {
  const className = qualifiedName(service);
  const [base, own] = [
    java.file(
      java.classes.unitBase(service),
      service.constants.map(({ name }) => name),
    ),
    java.file(className),
  ];
  const members = new Set(['entityManager', ...service.constants.map(({ name }) => name)]);
  const injected = service.uses.map((used) => {
    const isEntity = 'fields' in used;
    const type = !isEntity ? qualifiedName(used) : used.hasDao ? java.classes.dao(used) : java.classes.service(used);
    const member = freeName(javaMember(uncapitalize(simpleName(type))), (name) => members.has(name));
    members.add(member);
    return { type: base.use(type), member };
  });
  const views = (file: typeof base): object[] =>
    operationViews(file, service.operations).map((operation, index) => ({
      ...operation,
      container: () => [...containerRoles(file, service.operations[index]?.roles), transactional(file)],
      handler: handlerOf(operation.method),
    }));
  const generated = {
    javadoc: javadoc(service.documentation),
    constants: base.part('entities/constants', { constants: constantViews(base, service.constants) }),
    isGuarded: service.operations.some(({ roles, runAs }) => roles ?? runAs),
    injected,
    operations: views(base),
  };
  return [
    base.generated('server/ServiceBase', generated, className),
    {
      ...own.userOwned('server/Service', {
        annotations: serviceAnnotations(own, service),
        base: own.use(base.className),
        operations: views(own),
        callbackNames: callbackNames(service.operations),
      }),
      needed: true,
    },
  ];
}

export function valueClass(java: JavaProject, type: ValueClass): OutputFile {
  const file = java.file(
    qualifiedName(type),
    [...type.members, ...type.constants].map(({ name }) => javaMember(name)),
  );
  const isException = type.kind === 'exception';
  const properties = type.members.map(({ name, type: memberType, documentation }) => ({
    javadoc: javadoc(documentation, '    '),
    annotations: [],
    visibility: 'private',
    access: 'public',
    type: dataClass(file, memberType),
    member: javaMember(name),
    initial: memberType.list ? `new ${file.use('ArrayList')}<>()` : undefined,
    getter: getterName(name),
    setter: setterName(name),
    items: undefined,
  }));
  const body = [
    file.part('entities/constants', { constants: constantViews(file, type.constants) }),
    file.part('entities/fields', { properties }),
    isException ? file.part('server/exception-constructor', {}) : '',
    file.part('entities/accessors', { properties }),
  ];
  return file.generated('entities/Class', {
    javadoc: javadoc(type.documentation),
    annotations: [],
    isAbstract: false,
    interfaces: [],
    parent: type.parent ? file.use(qualifiedName(type.parent)) : isException && file.use('FunctionalException'),
    body: body.join(''),
  });
}
