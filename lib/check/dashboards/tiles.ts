import type { Diagnostics } from '../../diagnostics/diagnostics.js';
import { splitText, type Text } from '../../diagnostics/source.js';
import { resolveFields } from '../../languages/resolve-path.js';
import type { Chart, Dashboard, Figure, ShortGrid, Tile } from '../../model/dashboards.js';
import type { DashboardDeclaration } from '../../model/declarations.js';
import type { Entity, Field } from '../../model/domain.js';
import { lastField, namesOf } from '../../model/paths.js';
import type { Alias, Path, Query } from '../../model/queries.js';
import type { Grid, Slot } from '../../model/views.js';
import { humanize } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import { linkQuery } from '../views/queries.js';
import { whyNotGroup, whyNotMonths, whyNotNumber } from './tile-fields.js';
import type { TileGrids } from './tile-grids.js';

type TileDeclaration = DashboardDeclaration['tiles'][number];
type ShortGridDeclaration = Extract<TileDeclaration, { kind: 'short-grid' }>;
type ValueDeclaration = Exclude<TileDeclaration, ShortGridDeclaration>;

const COLUMNS = 12;
const MOST = 120;

export function linkTile(
  declaration: TileDeclaration,
  dashboard: Dashboard,
  grids: TileGrids,
  context: LinkContext,
): Tile | undefined {
  const { name, colSpan = 0 } = declaration;
  const atMost = (what: string, given: number, most: number): void => {
    if (given > most)
      context.diagnostics.report('invalid-value', name.span, `the ${what} of ${name.value} can be at most ${most}`);
  };
  atMost('col-span', colSpan, COLUMNS);
  if (declaration.kind !== 'figure') atMost('limit', declaration.limit ?? 0, MOST);
  return declaration.kind === 'short-grid'
    ? linkShortGrid(declaration, grids, context)
    : linkValue(declaration, dashboard, grids, context);
}

function baseOf(
  declaration: TileDeclaration,
  entity: Entity,
  context: LinkContext,
): Pick<Tile, 'name' | 'span' | 'title' | 'colSpan' | 'entity' | 'query'> {
  const { kind, name, title, colSpan, where, parameters } = declaration;
  const orderBy = kind === 'short-grid' ? declaration.orderBy : undefined;
  const owner = { record: { name: '$record', entity }, fromCaller: new Map() };
  // No row is ever added under it.
  const query: Query = { ...linkQuery({ where, orderBy, parameters }, owner, context).query, presets: [] };
  return {
    name: name.value,
    span: name.span,
    title: title ?? humanize(name.value),
    colSpan: colSpan ?? (kind === 'figure' ? 3 : 6),
    entity,
    query,
  };
}

function linkValue(
  declaration: ValueDeclaration,
  dashboard: Dashboard,
  grids: TileGrids,
  context: LinkContext,
): Figure | Chart | undefined {
  const { diagnostics } = context;
  const entity = context.entities.resolve(declaration.entity, context.classNames.entityPackage);
  if (entity?.mappedSuperclass)
    diagnostics.report(
      'invalid-view',
      declaration.entity.span,
      `${entity.name} is a mapped superclass, which has no records`,
    );
  if (!entity || entity.mappedSuperclass) return undefined;

  const base = baseOf(declaration, entity, context);
  const { of, unit, aggregate = of ? 'sum' : 'count' } = declaration;
  if (of && aggregate === 'count')
    diagnostics.report('invalid-view', of.span, 'a count is of records, not of a field', 'leave out "of"');
  if (!of && aggregate !== 'count')
    diagnostics.report('missing-attribute', base.span, `the ${aggregate} needs a number`, 'name its field in "of"');
  const measured = {
    ...base,
    aggregate,
    of: of && pathOf(of, base.query.record, whyNotNumber, diagnostics),
    unit,
    grid: grids.behindValue(declaration.grid, entity, dashboard),
  };
  if (declaration.kind === 'figure') return { kind: 'figure', ...measured };

  const { kind, groupBy, byMonth, limit = kind === 'pie-chart' ? 8 : 12 } = declaration;
  if (kind === 'pie-chart' && aggregate !== 'count' && aggregate !== 'sum')
    diagnostics.report(
      'invalid-view',
      base.span,
      `a pie shows the parts of a whole, which the ${aggregate} does not give`,
      'use a <bar-chart>',
    );
  const written = byMonth ?? groupBy;
  const group = written && pathOf(written, base.query.record, byMonth ? whyNotMonths : whyNotGroup, diagnostics);
  return group && { kind, ...measured, group, byMonth: byMonth !== undefined, limit };
}

function linkShortGrid(
  declaration: ShortGridDeclaration,
  grids: TileGrids,
  context: LinkContext,
): ShortGrid | undefined {
  const grid = grids.named(declaration.grid);
  if (!grid) return undefined;
  const shown = grid.cells.flatMap((cell) => (cell.kind === 'column' ? [cell.slot] : []));
  const named = declaration.columns.flatMap(({ ref }) => columnOf(ref, grid, shown, context.diagnostics) ?? []);
  return {
    kind: 'short-grid',
    ...baseOf(declaration, grid.entity, context),
    grid,
    limit: declaration.limit,
    columns: named.length > 0 ? named : shown,
  };
}

function columnOf(ref: Text, grid: Grid, shown: Slot[], diagnostics: Diagnostics): Slot | undefined {
  const nameOf = ({ path }: Slot): string => namesOf(path).join('.');
  const slot = shown.find((each) => nameOf(each) === ref.value);
  // A fault of the path is the more exact one, and `ivif rename` finds a field's uses by it.
  if (!slot?.path.root.join && !pathOf(ref, grid.query.record, () => undefined, diagnostics)) return undefined;
  // While the grid has faults, it may lack a column that it names.
  if (!slot && !diagnostics.hasErrors) diagnostics.unknown(`${grid.name} has no column`, ref, shown.map(nameOf));
  return slot;
}

function pathOf(
  written: Text,
  root: Alias,
  whyNot: (field: Field) => string | undefined,
  diagnostics: Diagnostics,
): Path | undefined {
  if (!/^[^.]+(\.[^.]+)*$/.test(written.value)) {
    diagnostics.report('invalid-path', written.span, `"${written.value}" is not a path`);
    return undefined;
  }
  const fields = resolveFields(root.entity, splitText(written, /[^.]+/g), diagnostics);
  const reason = fields && whyNot(lastField({ root, fields }));
  if (reason) diagnostics.report('invalid-path', written.span, `"${written.value}" ${reason}`);
  return fields && !reason ? { root, fields } : undefined;
}
