import type { Span } from '../../diagnostics/source.js';
import { qualifiedName } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { Form, Grid } from '../../model/views.js';
import { groupBy } from '../../support/collections.js';
import { FOLDERS, type OutputFile } from '../cartridge.js';
import { newRecordIn } from '../translations/cartridge.js';
import { routeOf } from '../server/resources.js';
import { render } from '../templates.js';
import { callDefinition } from './calls.js';
import { objectLiteral } from './script.js';

const CATALOGUE = `${FOLDERS.generatedWeb}/catalogue`;

/** The menu has these one after the other, and each in the order of the model. */
const SECTIONS = ['dashboard', 'grid', 'entity', 'form', 'controller'] as const;

type Declared = { span: Span; name: string; package?: string };

/**
 * What the runtime must know of every view and action before one is chosen, in a file for each: one list of them all
 * would conflict whenever two git branches each add one. `sourceOf` says how a view is loaded.
 */
export function catalogueFiles(model: Model, sourceOf: (view: Grid | Form) => object): OutputFile[] {
  const declared = groupBy([...model.grids, ...model.forms], (view) => (view.builtIn ? view.entity : view));
  return [
    ...[...declared].map(([declaration, views]) =>
      cataloguePart(`views/${views[0]?.name ?? ''}`, {
        place: placeOf('slots' in declaration ? declaration.kind : 'entity', declaration),
        rank: views[0]?.menuRank,
        pages: views.map((view) => ({ ...pageOf(model, view), ...sourceOf(view) })),
      }),
    ),
    ...model.actions.map(({ name, grid, roles }) =>
      cataloguePart(`actions/${name}`, { actions: [{ name, grid: routeOf({ name: grid }), roles }] }),
    ),
    ...model.callActions.map((action) =>
      cataloguePart(`actions/${action.name}`, {
        actions: [{ name: action.name, roles: action.roles, call: callDefinition(model, action) }],
      }),
    ),
    ...orderFiles(model),
  ];
}

export function cataloguePart(name: string, part: object): OutputFile {
  return {
    path: `${CATALOGUE}/${name}.js`,
    content: render('web/catalogue-part.js', { part: objectLiteral(part) }),
    owner: 'generator',
  };
}

/** No number says the place, since a new view would change those of all that follow. */
export function placeOf(section: (typeof SECTIONS)[number], declared: Declared): [number, string, string] {
  return [SECTIONS.indexOf(section), fileOf(declared), nameOf(declared)];
}

function pageOf({ languages }: Model, view: Grid | Form): object {
  const isListed = !view.notInMenu && (view.kind === 'grid' || (view.editable && !view.entity.abstract));
  return {
    name: routeOf(view),
    title: isListed && (view.kind === 'form' ? `New ${view.title}` : view.title),
    titleIn: isListed && (view.kind === 'form' ? newRecordIn(languages, view) : view.titleIn),
    group: isListed && view.menu,
    groupIn: isListed && view.menuIn,
    roles: view.roles,
    guards: view.guards,
    creators: isListed && view.kind === 'form' && view.creators,
    dependsOnRights: view.dependsOnRights,
    // A search method of the user's may do anything, so the home page does not call it.
    isCounted: isListed && view.kind === 'grid' && !view.searchMethod && view.filterParameters.length === 0,
  };
}

/** For each model file that declares several things, their order. Git can merge it wherever it can merge that file. */
function orderFiles({ entities, grids, forms, dashboards, controllers, settings }: Model): OutputFile[] {
  const declared: Declared[] = [
    ...(settings.defaultScreens ? entities : []),
    ...dashboards,
    ...[...grids, ...forms, ...controllers].filter(({ builtIn }) => !builtIn),
  ];
  return [...groupBy(declared, fileOf)]
    .filter(([, siblings]) => siblings.length > 1)
    .map(([file, siblings]) => ({
      path: `${CATALOGUE}/order/${file}.txt`,
      // With a line between them, changes of two neighbours do not touch.
      content: siblings
        .toSorted((a, b) => a.span.start - b.span.start)
        .map((each) => `${nameOf(each)}\n`)
        .join('\n'),
      owner: 'generator',
    }));
}

/** Its path in the model, without the characters that a file's name or an import cannot have. */
function fileOf({ span }: Declared): string {
  return span.file.path.replace(`${FOLDERS.model}/`, '').replace(/[^\p{L}\p{N}./ -]|(?<=^|\/)\./gu, '_');
}

function nameOf({ name, package: owner }: Declared): string {
  return owner === undefined ? name : qualifiedName({ name, package: owner });
}
