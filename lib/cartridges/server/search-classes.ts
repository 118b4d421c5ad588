import { lastField } from '../../model/paths.js';
import type { Grid, Slot } from '../../model/views.js';
import { getterName, javaMember, setterName } from '../../support/java-names.js';
import type { OutputFile } from '../cartridge.js';
import { CLASSIC_PACKAGE } from '../classic/members.js';
import { javaString } from '../escape.js';
import type { JavaFile, JavaProject } from '../java/java-file.js';
import { valueClass } from '../java/java-types.js';
import { queryTypeName, queryVariable } from '../querydsl/cartridge.js';

/** The getters that `GridSearchParam` has itself. */
const TAKEN_PARAMETERS = /^(limit|offset|sortingRef)$/i;

/** What a search method of the grid takes and gives. */
export function searchClasses(java: JavaProject, grid: Grid): OutputFile[] {
  const { classes } = java;
  const { ivifApi, querydsl } = java.model.settings;
  const [param, result] = [java.file(classes.searchParam(grid)), java.file(classes.searchResult(grid))];
  return [
    param.generated('server/SearchParam', {
      parent: param.use(ivifApi ? `${CLASSIC_PACKAGE}.ClassicSearchParam` : 'GridSearchParam'),
      resource: param.use(classes.resource(grid)),
      result: param.use(classes.searchResult(grid)),
      parameters: grid.filterParameters.map(({ name, type }) =>
        accessor(name, valueClass(param, type), TAKEN_PARAMETERS.test(name) ? `${name}Param` : name),
      ),
      filter: ivifApi && param.use(classes.searchFilter(grid)),
      parameterNames: grid.filterParameters.map(({ name }) => javaString(name)).join(', '),
      record: querydsl && `${param.use(queryTypeName(java, grid.entity))}.${queryVariable(grid.entity)}`,
    }),
    result.generated('server/SearchResult', {
      parent: result.use(ivifApi ? `${CLASSIC_PACKAGE}.ClassicSearchResult` : 'GridSearchResult'),
      hasFields: ivifApi,
      values: grid.slots.filter(({ inRow }) => inRow).map((slot) => slotAccessor(result, slot)),
    }),
    ...(ivifApi ? [filterClass(java.file(classes.searchFilter(grid)), grid)] : []),
  ];
}

function filterClass(file: JavaFile, { slots, filterParameters }: Grid): OutputFile {
  return file.generated('classic/SearchFilter', {
    fields: [
      ...slots.filter(({ filterable }) => filterable).map((slot) => slotAccessor(file, slot)),
      ...filterParameters.map(({ name, type }) => accessor(name, valueClass(file, type))),
    ],
  });
}

function accessor(key: string, type: string, name = key): object {
  return {
    key,
    type,
    field: javaMember(key),
    member: javaMember(name),
    getter: getterName(name),
    setter: setterName(name),
  };
}

/** A row has the key of a relation, and the size of a file. */
function slotAccessor(file: JavaFile, { key, path }: Slot): object {
  const field = lastField(path);
  if (field.kind !== 'value') return accessor(key, `${file.use('Identity')}.Key`);
  return accessor(key, field.type === 'binary' ? file.use('Long') : valueClass(file, field));
}
