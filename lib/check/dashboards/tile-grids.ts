import { plainText, type Text } from '../../diagnostics/source.js';
import { type Dashboard, listsEveryRecord } from '../../model/dashboards.js';
import type { Entity } from '../../model/domain.js';
import type { Grid } from '../../model/views.js';
import { freeName } from '../../support/names.js';
import type { LinkContext } from '../context.js';
import type { Namespace } from '../naming.js';
import { defaultScreens } from '../views/default-screens.js';
import { linkGrid, linkGridHead } from '../views/grids.js';

/** Finds the grid that shows the rows of a tile. */
export class TileGrids {
  constructor(
    private readonly grids: Grid[],
    private readonly names: Namespace,
    private readonly context: LinkContext,
  ) {}

  named(name: Text): Grid | undefined {
    const grid = this.grids.find((each) => each.name === name.value);
    if (!grid) this.context.diagnostics.unknown('there is no grid', name, this.grids);
    return grid;
  }

  /** For a value, which must be that of exactly the rows that a click on it opens. */
  behindValue(name: Text | undefined, entity: Entity, dashboard: Dashboard): Grid | undefined {
    if (!name) return this.ofEveryRecord(entity, dashboard);
    const grid = name.value === 'none' ? undefined : this.named(name);
    const { diagnostics } = this.context;
    if (grid && grid.entity !== entity)
      diagnostics.report('invalid-view', name.span, `${grid.name} lists ${grid.entity.name}, not ${entity.name}`);
    else if (grid?.searchMethod)
      diagnostics.report(
        'invalid-view',
        name.span,
        `${grid.name} has a search method of its own, so its rows need not be those behind the value`,
      );
    return grid;
  }

  private ofEveryRecord(entity: Entity, dashboard: Dashboard): Grid {
    const fits = (grid: Grid): boolean => grid.entity === entity && !grid.searchMethod && listsEveryRecord(grid);
    return this.grids.find(fits) ?? dashboard.ownGrids.find(fits) ?? this.newGrid(entity, dashboard);
  }

  /** It has the columns of a default grid, and only shows. */
  private newGrid(entity: Entity, dashboard: Dashboard): Grid {
    const name = freeName(`${dashboard.name}${entity.uniqueName}Grid`, (each) => this.names.has(each));
    this.names.claim(name, dashboard.span, `a grid "${name}"`);
    const { grid: usual } = defaultScreens(entity, () => false);
    const declaration = {
      ...usual,
      name: plainText(name, dashboard.span),
      traits: { builtIn: true, notInMenu: true },
      editable: false,
      cells: usual.cells.map((cell) => ({ ...cell, editable: false })),
    };
    const grid = linkGrid(linkGridHead(declaration, entity, this.context), new Map(), this.context);
    dashboard.ownGrids.push(grid);
    return grid;
  }
}
