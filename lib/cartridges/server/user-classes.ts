import type { DataType, Entity, JavaTypeName } from '../../model/domain.js';
import { qualifiedName } from '../../model/entities.js';
import type { InjectedBean } from '../../model/queries.js';
import type { Form, Grid } from '../../model/views.js';
import { getOrAdd } from '../../support/collections.js';
import { simpleName, uncapitalize } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import { operationViews } from '../entities/operations.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { dataClass } from '../java/java-types.js';
import { serviceAnnotations } from './container.js';

/** Classes in these packages come with the JDK, a library or the runtime. */
const PROVIDED =
  /^(java|javax|jakarta|io\.quarkus|org\.wildfly|org\.hibernate|org\.eclipse)\.|^com\.iorga\.ivif\.ja\.((security|values|view|search|save|http)\.)?[A-Z]/;

type Method =
  | { kind: 'save'; method: string; view: Grid | Form }
  | { kind: 'search'; method: string; view: Grid }
  | { kind: 'value'; method: string; argumentCount: number; type?: DataType };

/** The classes that are the user's: each entity's service, and whatever else the model names, as a scaffold. */
export function userClasses(java: JavaProject): OutputFile[] {
  const { model, classes } = java;
  const stored = model.entities.filter(({ mappedSuperclass }) => !mappedSuperclass);
  const serviceOwners = new Map(stored.map((entity) => [classes.service(entity), entity]));
  const baseServices = new Set(stored.map((entity) => classes.baseService(entity)));
  const isMissing = (className: string): boolean =>
    !PROVIDED.test(className) && !baseServices.has(className) && !java.declares(className);

  const beans = new Map<string, Map<string, Method>>([...serviceOwners.keys()].map((name) => [name, new Map()]));
  for (const [className, method] of namedMethods(java)) {
    const methods = isMissing(className) ? getOrAdd(beans, className, () => new Map<string, Method>()) : undefined;
    if (method && !isInherited(method, serviceOwners.get(className))) methods?.set(signatureOf(method), method);
  }
  const interfaces = new Map(model.entities.flatMap((entity) => entity.interfaces).map((type) => [type.name, type]));
  const listeners = new Map<string, Entity[]>();
  for (const entity of model.entities)
    for (const name of entity.listeners) getOrAdd(listeners, name, () => []).push(entity);

  return [
    ...[...beans].map(([className, methods]) =>
      bean(java.file(className), [...methods.values()], serviceOwners.get(className)),
    ),
    ...[...interfaces.values()]
      .filter(({ name }) => isMissing(name) && !beans.has(name))
      .map((type) => emptyInterface(java.file(type.name), type)),
    ...[...listeners]
      .filter(([name]) => isMissing(name) && !beans.has(name))
      .map(([name, entities]) => listener(java.file(name), entities)),
  ];
}

function namedMethods({ model }: JavaProject): [string, Method | undefined][] {
  const named: [string, Method | undefined][] = [];
  for (const view of [...model.grids, ...model.forms]) {
    if (view.saveMethod)
      named.push([view.saveMethod.className, { kind: 'save', method: view.saveMethod.method, view }]);
    if (view.kind === 'grid' && view.searchMethod)
      named.push([view.searchMethod.className, { kind: 'search', method: view.searchMethod.method, view }]);
  }
  for (const { type, source } of [...model.grids, ...model.actions].flatMap(({ query }) => query.parameters)) {
    const beans =
      source.kind === 'java'
        ? source.code.filter((part): part is InjectedBean => typeof part === 'object' && part.kind === 'bean')
        : [];
    for (const { className, call } of beans)
      named.push([className, call && { kind: 'value', ...call, type: call.isValue ? type : undefined }]);
  }
  return named;
}

function signatureOf(method: Method): string {
  return `${method.method} ${method.kind === 'value' ? method.argumentCount : method.kind === 'search' ? method.view.name : 'list'}`;
}

function isInherited(method: Method, owner: Entity | undefined): boolean {
  if (!owner) return false;
  if (method.kind !== 'value') return method.method === method.kind && method.view.entity === owner;
  return [
    'find',
    'findAll',
    'count',
    ...[...owner.finders, ...owner.serviceOperations].map(({ name }) => name),
  ].includes(method.method);
}

function bean(file: JavaFile, methods: Method[], owner?: Entity): OutputFile {
  const { classes } = file.project;
  const injected = new Map<string, string>();
  const serviceOf = (entity: Entity): string => {
    const className = classes.service(entity);
    return entity === owner
      ? ''
      : `${getOrAdd(injected, file.use(className), () => uncapitalize(simpleName(className)))}.`;
  };
  const views = methods.map((method) => {
    if (method.kind === 'value') {
      const parameters = Array.from(
        { length: method.argumentCount },
        (_, index) => `${file.use('Object')} argument${index + 1}`,
      );
      return {
        ...method,
        returns: method.type ? dataClass(file, method.type) : file.use('Object'),
        parameters: parameters.join(', '),
      };
    }
    const { view } = method;
    const common = { ...method, service: serviceOf(view.entity), viewName: view.name };
    if (method.kind === 'save') return { ...common, entity: file.use(qualifiedName(view.entity)) };
    return { ...common, param: file.use(classes.searchParam(view)), result: file.use(classes.searchResult(view)) };
  });
  const view = {
    annotations: owner ? serviceAnnotations(file, owner) : [file.annotation('ApplicationScoped')],
    entity: owner?.name,
    parent: owner && file.use(classes.baseService(owner)),
    injected: [...injected],
    methods: views,
    operations: operationViews(file, owner?.serviceOperations ?? []),
  };
  return { ...file.userOwned('server/Bean', view), needed: owner !== undefined };
}

function emptyInterface(file: JavaFile, { arguments: typeArguments }: JavaTypeName): OutputFile {
  const variables = typeArguments.map((_, index) => (typeArguments.length === 1 ? 'T' : `T${index + 1}`));
  return file.userOwned('server/Interface', { variables: variables.length > 0 ? `<${variables.join(', ')}>` : '' });
}

function listener(file: JavaFile, [only, ...others]: Entity[]): OutputFile {
  return file.userOwned('server/Listener', {
    entity: file.use(only && others.length === 0 ? qualifiedName(only) : 'Object'),
  });
}
