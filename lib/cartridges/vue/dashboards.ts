import { type Dashboard, isChart, type Tile } from '../../model/dashboards.js';
import type { Model } from '../../model/model.js';
import { lastField } from '../../model/paths.js';
import { humanize } from '../../support/names.js';
import { FOLDERS, type OutputFile } from '../cartridge.js';
import { routeOf } from '../server/resources.js';
import { cataloguePart, placeOf } from '../web/catalogue.js';
import { typeDefinition } from '../web/fields.js';
import { Code, objectLiteral } from '../web/script.js';
import { loaderOf, moduleFile, ModuleScript } from './module.js';

export function hasCharts({ dashboards }: Model): boolean {
  return dashboards.some(({ tiles }) => tiles.some(isChart));
}

export function dashboardFiles(dashboard: Dashboard): OutputFile[] {
  const { name, title, titleIn, roles, menu, menuIn, notInMenu, isHome } = dashboard;
  const page = {
    name: routeOf(dashboard),
    ...(!notInMenu && { title, titleIn, group: menu, groupIn: menuIn }),
    roles,
    isHome,
  };
  const script = new ModuleScript();
  script.importDefault('{ defineDashboard }', '@ivif/dashboards/define');
  const definition = objectLiteral({
    name: routeOf(dashboard),
    title,
    titleIn,
    tiles: dashboard.tiles.map((tile) => tileDefinition(script, tile)),
    // The chart library is named only here, so that nothing else loads or needs it.
    loadCanvas: dashboard.tiles.some(isChart) && new Code(`() => import('@ivif/charts/ChartCanvas.vue')`),
  });
  return [
    cataloguePart(`views/${name}`, {
      place: placeOf('dashboard', dashboard),
      pages: [{ ...page, load: loaderOf(`views/${name}`) }],
    }),
    moduleFile(
      `${FOLDERS.generatedWeb}/views/${name}.js`,
      script,
      'ComponentDefinition',
      new Code(`defineDashboard(${definition})`),
    ),
  ];
}

function tileDefinition(script: ModuleScript, tile: Tile): object {
  const { kind, name, title, titleIn, colSpan, grid } = tile;
  const base = { kind, name, title, titleIn, span: colSpan, grid: grid && routeOf(grid) };
  if (tile.kind === 'short-grid') return { ...base, limit: tile.limit, columns: tile.columns.map(({ key }) => key) };
  const { aggregate, of, unit, unitIn } = tile;
  const { type, scale } = of ? typeDefinition(script, lastField(of)) : { type: 'long', scale: undefined };
  const value = { ...base, aggregate, number: { type, scale }, unit, unitIn };
  if (!isChart(tile)) return value;
  const field = lastField(tile.group);
  const group = {
    key: 'key',
    title: field.title ?? humanize(field.name),
    titleIn: field.titleIn,
    ...typeDefinition(script, field),
  };
  return { ...value, group, byMonth: tile.byMonth };
}
