import type { Command } from '../../model/commands.js';
import { qualifiedName } from '../../model/entities.js';
import { lastField } from '../../model/paths.js';
import { showsHistory } from '../../model/recording.js';
import type { Form, Grid, JavaMethod } from '../../model/views.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import { uncapitalize } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';
import { formDefinition, gridDefinition } from './view-definition.js';
import { ViewParts } from './view-parts.js';

/** The getters that `GridSearchParam` has itself. */
const TAKEN_PARAMETERS = /^(limit|offset|sortingRef)$/i;

export function routeOf(view: { name: string }): string {
  return uncapitalize(view.name);
}

export function commandRoute({ service, operation }: Command): string {
  return `${routeOf(service)}/${operation.name}`;
}

export function resourceClass(java: JavaProject, view: Grid | Form): OutputFile {
  const { classes } = java;
  const file = java.file(classes.resource(view));
  const service = classes.service(view.entity);
  const injected = [{ type: file.use(service), member: 'service' }];
  const target = (method: JavaMethod | undefined, member: string): string | undefined => {
    if (method && method.className !== service) injected.push({ type: file.use(method.className), member });
    return method && `${method.className === service ? 'service' : member}.${method.method}`;
  };
  const search = view.kind === 'grid' && {
    call: target(view.searchMethod, 'searchService') ?? 'service.search',
    param: file.use(classes.searchParam(view)),
    result: file.use(classes.searchResult(view)),
  };
  const parts = new ViewParts(file);
  return file.generated(
    'server/Resource',
    {
      // Paths are matched as they travel.
      route: encodeURIComponent(routeOf(view)),
      parent: file.use(parentOf(view)),
      entity: file.use(qualifiedName(view.entity)),
      definition: view.kind === 'grid' ? gridDefinition(file, view, parts) : formDefinition(file, view, parts),
      parts: parts.methods,
      service: file.use(service),
      store: target(view.saveMethod, 'saveService'),
      search,
      injected,
    },
    service,
  );
}

function parentOf({ kind, entity }: Grid | Form): string {
  if (kind === 'grid') return 'GridResource';
  return showsHistory(entity) ? 'com.iorga.ivif.ja.http.HistoryResource' : 'FormResource';
}

export function searchClasses(java: JavaProject, grid: Grid): OutputFile[] {
  const { classes } = java;
  const param = java.file(classes.searchParam(grid));
  const parameters = grid.filterParameters.map(({ name, type }) =>
    accessor(name, valueClass(param, type), TAKEN_PARAMETERS.test(name) ? `${name}Param` : name),
  );
  const result = java.file(classes.searchResult(grid));
  const values = grid.slots
    .filter(({ inRow }) => inRow)
    .map(({ key, path }) => accessor(key, resultClass(result, lastField(path))));
  return [
    param.generated('server/SearchParam', {
      resource: param.use(classes.resource(grid)),
      result: param.use(classes.searchResult(grid)),
      parameters,
    }),
    result.generated('server/SearchResult', { values }),
  ];
}

function accessor(key: string, type: string, name = key): object {
  return { key, type, member: javaMember(name), getter: getterName(name), setter: setterName(name) };
}

/** A row has the key of a relation, and the size of a file. */
function resultClass(file: JavaFile, field: ReturnType<typeof lastField>): string {
  if (field.kind !== 'value') return `${file.use('Identity')}.Key`;
  return field.type === 'binary' ? file.use('Long') : valueClass(file, field);
}
