import type { Dashboard } from '../../model/dashboards.js';
import type { DashboardDeclaration } from '../../model/declarations.js';
import type { Form, Grid } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { isMemberName, isTypeName, Namespace } from '../naming.js';
import { linkRoles } from '../views/view-parts.js';
import { TileGrids } from './tile-grids.js';
import { linkTile } from './tiles.js';

/** It adds to `grids` those that only the dashboards need. */
export function linkDashboards(
  declarations: DashboardDeclaration[],
  grids: Grid[],
  forms: Form[],
  context: LinkContext,
): Dashboard[] {
  if (declarations.length === 0) return [];
  const { diagnostics } = context;
  const names = new Namespace(diagnostics);
  for (const { kind, name, span } of [...grids, ...forms]) names.claim(name, span, `a ${kind} "${name}"`);
  const admitted = declarations.filter(
    ({ name }) =>
      isTypeName(name, 'dashboard', diagnostics) && names.claim(name.value, name.span, `a page "${name.value}"`),
  );
  const tileGrids = new TileGrids(grids, names, context);
  const dashboards = admitted.map((declaration) => linkDashboard(declaration, tileGrids, context));
  grids.push(...dashboards.flatMap(({ ownGrids }) => ownGrids));

  const [home, ...rivals] = dashboards.filter(({ isHome }) => isHome);
  for (const { name, span } of rivals)
    diagnostics.report('invalid-view', span, `${name} cannot be the home page, since ${home?.name ?? ''} is`);
  return dashboards;
}

function linkDashboard(declaration: DashboardDeclaration, tileGrids: TileGrids, context: LinkContext): Dashboard {
  const { diagnostics } = context;
  const { value: name, span } = declaration.name;
  if (context.settings.ui !== 'vue')
    diagnostics.report('needs-vue', span, 'AngularJS cannot show a dashboard', 'use Vue: --ui vue');
  if (/^security$/i.test(name))
    diagnostics.report('invalid-name', span, 'the application needs the address /api/security for itself');
  if (declaration.tiles.length === 0 && !declaration.incomplete)
    diagnostics.report('not-applied', span, `${name} has nothing to show`, `add a tile: ivif dashboard ${name}`);

  const dashboard: Dashboard = {
    kind: 'dashboard',
    ...declaration.traits,
    name,
    span,
    title: declaration.title ?? humanize(name.replace(/(?<=.)Dashboard$/, '')),
    roles: linkRoles(declaration.roles, diagnostics),
    isHome: declaration.home === true,
    tiles: [],
    ownGrids: [],
  };
  const tileNames = new Namespace(diagnostics);
  dashboard.tiles = declaration.tiles
    .filter(
      ({ name: tile }) =>
        isMemberName(tile, 'tile', diagnostics) && tileNames.claim(tile.value, tile.span, `a tile "${tile.value}"`),
    )
    .flatMap((tile) => linkTile(tile, dashboard, tileGrids, context) ?? []);
  return dashboard;
}
