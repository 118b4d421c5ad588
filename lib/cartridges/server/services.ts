import { restricts } from '../../model/access.js';
import type { Entity, Finder } from '../../model/domain.js';
import { isGenerated, qualifiedName, sharedKeyOf, versionOf } from '../../model/entities.js';
import type { Grid } from '../../model/views.js';
import { hookOf } from '../../model/workflows.js';
import { guaranteed, unique } from '../../support/collections.js';
import { getterName, javaMember } from '../../support/java-names.js';
import type { OutputFile } from '../cartridge.js';
import { CLASSIC_SERVICE, classicService, isClassic } from '../classic/members.js';
import { operationViews } from '../entities/operations.js';
import { javaString } from '../escape.js';
import { guardAnnotations, roleArguments } from '../java/guards.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { dataClass, keyClass } from '../java/java-types.js';
import { containerRoles, entityServiceContainer, runtimeService } from './container.js';
import { JpqlWriter } from './jpql.js';
import { labelExpression } from './label.js';
import { readable } from './read-tests.js';
import { boundValue } from './restriction.js';
import { chain, runtimeFieldType } from './runtime-types.js';

export function baseService(java: JavaProject, entity: Entity, grids: Grid[]): OutputFile[] {
  const { classes } = java;
  const file = java.file(classes.baseService(entity));
  const type = file.use(qualifiedName(entity));
  const sharedKey = sharedKeyOf(entity, java.model.entities);
  const view = {
    entity: type,
    parent: file.use(isClassic(java, entity) ? CLASSIC_SERVICE : runtimeService(java)),
    container: entityServiceContainer(file, entity),
    key: keyClass(file, entity),
    sharedKeyGetter: sharedKey && getterName(sharedKey.name),
    identity: identityDefinition(file, entity, type),
    ...classicService(
      file,
      entity,
      grids.map((grid) => ({
        param: file.use(classes.searchParam(grid)),
        result: file.use(classes.searchResult(grid)),
      })),
    ),
    finders: entity.finders.map((finder) => finderView(file, entity, finder)),
    operations: operationViews(file, entity.serviceOperations),
    hooks: java.model.workflows
      .filter((workflow) => workflow.entity === entity)
      .flatMap(({ transitions }) => transitions)
      .map(({ name, from, to }) => ({
        method: hookOf({ name }),
        from: from.map((state) => state.name).join(' or '),
        to: to.name,
      })),
    dao: entity.hasDao && file.use(classes.dao(entity)),
    isGuarded: restricts(entity.roles) || [...entity.finders, ...entity.serviceOperations].some(({ roles }) => roles),
  };
  return [
    file.generated('server/BaseService', view, classes.service(entity)),
    ...(entity.hasDao ? daoClasses(java, entity) : []),
  ];
}

function daoClasses(java: JavaProject, entity: Entity): OutputFile[] {
  const exception = java.classes.daoException(entity);
  const hasException = !java.model.settings.earlierDefaults.includes('uml-dao-exceptions') && !java.declares(exception);
  const file = java.file(java.classes.dao(entity));
  const finders = entity.finders.map(({ name, all, parameters }) => ({
    method: name,
    returns: dataClass(file, { kind: 'entity', entity, list: all }),
    parameters: parameterList(file, parameters),
  }));
  const written = operationViews(file, entity.serviceOperations).map((operation) => ({
    ...operation,
    parameters: operation.parameters.join(', '),
  }));
  return [
    file.generated('server/Dao', {
      entity: file.use(qualifiedName(entity)),
      key: keyClass(file, entity),
      methods: [...finders, ...written],
      exception: hasException && file.use(exception),
    }),
    ...(hasException ? [java.file(exception).generated('server/DaoException', { dao: file.name })] : []),
  ];
}

function parameterList(file: JavaFile, parameters: Finder['parameters']): string {
  return parameters.map(({ name, type }) => `${dataClass(file, type)} ${javaMember(name)}`).join(', ');
}

function identityDefinition(file: JavaFile, entity: Entity, type: string): string {
  const version = versionOf(entity);
  const part = (method: string, field: Entity['fields'][number]): string =>
    `${method}(${javaString(field.name)}, ${javaString(javaMember(field.name))}, ${runtimeFieldType(file, field)})`;
  const calls = [
    ...entity.key.map((field) => part(isGenerated(field) ? 'generatedKey' : 'assignedKey', field)),
    version && part('version', version),
    restricts(entity.roles) && `guardedBy(${roleArguments(entity.roles)})`,
    `label(${javaString(labelExpression(entity, '{}', file.project.model.rules))})`,
  ];
  return chain(`${file.use('Identity')}.of(${type}.class, ${javaString(entity.uniqueName)})`, calls, 12);
}

function finderView(file: JavaFile, entity: Entity, finder: Finder): object {
  const { name, parameters, all } = finder;
  const query = guaranteed(file.project.model.finderQueries.get(finder), `the query of ${name}`);
  const jpql = new JpqlWriter(query);
  // A rule on the finder itself takes the place of the entity's.
  const [test] = finder.roles ? [] : readable(file.project.model.rules, () => 'r', entity);
  const own = query.where && jpql.write(query.where);
  const condition = own && test ? `(${own}) and ${test}` : (own ?? test);
  const where = condition ? ` where ${condition}` : '';
  const order = query.orderBy.length > 0 ? ` order by ${jpql.orderBy(query)}` : '';
  const used = (query.where ?? []).flatMap((part) =>
    typeof part === 'object' && part.kind === 'parameter' ? part.name : [],
  );
  return {
    method: name,
    all,
    creation: test ? `${file.use('Access')}.query` : 'this.entityManager.createQuery',
    jpql: `${`select r from ${entity.uniqueName} r ${jpql.joins}`.trim()}${where}${order}`,
    parameters: parameterList(file, parameters),
    guards: [...guardAnnotations(file, finder), ...containerRoles(file, finder.roles)],
    paging: parameters
      .filter(({ paging }) => paging)
      .map(
        (each) =>
          `.${each.paging === 'first' ? 'setFirstResult' : 'setMaxResults'}(${javaMember(each.name)}.intValue())`,
      ),
    bindings: [
      ...unique(used).map((parameter) => ({ name: jpql.parameterName(parameter), value: parameterValue(parameter) })),
      ...jpql.values.map((bound) => ({ name: bound.name, value: boundValue(file, bound.value) })),
    ],
  };
}

/** Java for `:owner.city.id`, which is null if anything on the way is. */
function parameterValue(path: string): string {
  const [name = '', ...fields] = path.split('.');
  const steps = [javaMember(name), ...fields.map((field) => `${getterName(field)}()`)];
  const upTo = (count: number): string => steps.slice(0, count).join('.');
  const unset = fields.map((_, index) => `${upTo(index + 1)} == null`).join(' || ');
  return unset ? `${unset} ? null : ${upTo(steps.length)}` : upTo(1);
}
