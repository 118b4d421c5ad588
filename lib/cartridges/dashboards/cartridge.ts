import { type Dashboard, isChart, listsEveryRecord, type Tile } from '../../model/dashboards.js';
import { lastField } from '../../model/paths.js';
import type { Path } from '../../model/queries.js';
import { type Cartridge, FOLDERS, type OutputFile } from '../cartridge.js';
import { javaString } from '../escape.js';
import { roleArguments } from '../java/guards.js';
import { type JavaFile, JavaProject } from '../java/java-file.js';
import { VIEW_COLUMN } from '../java/library.js';
import { JpqlWriter } from '../server/jpql.js';
import { routeOf } from '../server/resources.js';
import { restrictionOf } from '../server/restriction.js';
import { chain, identityOf, runtimeFieldType, runtimeValueType } from '../server/runtime-types.js';
import { expressionOf } from '../server/view-definition.js';
import { runtimeFiles } from '../templates.js';
import { dashboardDescriptions } from './openapi.js';

const RUNTIME = 'com.iorga.ivif.ja.dashboard';
const INDENT = 12;
const STEP = 8;

/** A REST resource for each dashboard. The Vue cartridge writes its page. */
export const dashboardsCartridge: Cartridge = {
  name: 'dashboards',

  generate(input) {
    const { dashboards } = input.model;
    if (dashboards.length === 0) return [];
    const java = new JavaProject(input);
    return [
      ...runtimeFiles('dashboards/runtime', FOLDERS.generatedJava),
      ...dashboards.map((dashboard) => resourceClass(java.file(java.classes.resource(dashboard)), dashboard)),
      ...dashboardDescriptions(dashboards),
    ];
  },
};

function resourceClass(file: JavaFile, dashboard: Dashboard): OutputFile {
  const type = file.use(`${RUNTIME}.Dashboard`);
  const calls = [
    dashboard.roles.length > 0 && `roles(${roleArguments(dashboard.roles)})`,
    ...dashboard.tiles.map((tile) => `tile(${tileDefinition(file, tile)})`),
  ];
  return file.generated('dashboards/Resource', {
    // Paths are matched as they travel.
    route: encodeURIComponent(routeOf(dashboard)),
    parent: file.use(`${RUNTIME}.DashboardResource`),
    type,
    definition: chain(`${type}.named(${javaString(routeOf(dashboard))})`, calls, INDENT),
  });
}

function tileDefinition(file: JavaFile, tile: Tile): string {
  // Its JPQL is appended to that of the grid that it opens.
  const jpql = new JpqlWriter(tile.query, file.project.model.rules, 't');
  const column = (key: string, path: Path): string => {
    const test = jpql.readTest([{ kind: 'path', path }]);
    const field = lastField(path);
    // Not as one of the field's options, which a stored value need not be.
    const type = field.kind === 'value' ? runtimeValueType(file, field) : runtimeFieldType(file, field);
    const parts = [javaString(key), javaString(expressionOf({ path }, jpql)), type];
    const head = `${file.use(VIEW_COLUMN)}.of(${parts.join(', ')})`;
    return chain(head, [test && `readableIf(${javaString(test)})`], INDENT + 2 * STEP);
  };
  const aggregate = (name: string): string => `${file.use(`${RUNTIME}.Aggregate`)}.${name.toUpperCase()}`;
  const measure =
    tile.kind !== 'short-grid' && tile.of && `measuring(${aggregate(tile.aggregate)}, ${column('value', tile.of)})`;
  const grouping =
    isChart(tile) && `${tile.byMonth ? 'byMonth' : 'groupedBy'}(${column('group', tile.group)}, ${tile.limit})`;
  const query = restrictionOf(file, tile.query, [], jpql, INDENT + 2 * STEP);
  const grid = tile.grid && `${file.use(file.project.classes.resource(tile.grid))}.VIEW`;
  const use = tile.kind === 'short-grid' ? 'listing' : tile.grid && listsEveryRecord(tile.grid) ? 'opening' : 'within';
  return chain(
    `${file.use(`${RUNTIME}.Tile`)}.of(${javaString(tile.name)}, ${identityOf(file, tile.entity)})`,
    [query && `query(${query})`, measure, grouping, grid && `${use}(${grid})`],
    INDENT + STEP,
  );
}
