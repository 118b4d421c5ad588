import type { Command } from '../../model/commands.js';
import { qualifiedName } from '../../model/entities.js';
import { showsHistory } from '../../model/recording.js';
import type { Form, Grid, JavaMethod } from '../../model/views.js';
import { uncapitalize } from '../../support/names.js';
import type { OutputFile } from '../cartridge.js';
import type { JavaProject } from '../java/java-file.js';
import { formDefinition, gridDefinition } from './view-definition.js';
import { ViewParts } from './view-parts.js';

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
