import { DENY_ALL, describeAccess, restricts } from '../../model/access.js';
import type { Entity } from '../../model/domain.js';
import { referenceTo } from '../../model/entities.js';
import type { Model } from '../../model/model.js';
import type { Form, Grid } from '../../model/views.js';
import { isUntouchedScreen, keepScreen } from '../../writers/kept-screens.js';
import { EarlierCheck } from '../regeneration/earlier-check.js';
import type { Editing } from './model-editing.js';
import { ModelProbe } from './model-probe.js';

type Screen = Grid | Form;

function screensOf({ grids, forms }: Model): Screen[] {
  return [...grids, ...forms];
}

/** A default screen, or one that was kept and has not been touched since. A new view of its kind takes its place. */
export function isDefaultScreen({ builtIn, span }: Screen): boolean {
  return builtIn === true || isUntouchedScreen(span.file);
}

/** Removes the kept screens that a new view takes the place of. One that something refers to by its name stays. */
export function makeWayFor(editing: Editing, kind: Screen['kind'], entity: Entity, name: string): void {
  const kept = screensOf(editing.model).filter((screen) => !screen.builtIn && isDefaultScreen(screen));
  for (const screen of kept)
    if (screen.name === name || (screen.kind === kind && screen.entity === entity && !isReferredTo(screen, editing)))
      editing.edit.delete(screen.span.file);
}

function isReferredTo({ name, span }: Screen, editing: Editing): boolean {
  return new ModelProbe(editing)
    .sources()
    .some(
      ({ path, text }) => path !== span.file.path && [`"${name}"`, `'${name}'`].some((word) => text.includes(word)),
    );
}

/** An entity loses its default screens to the first view or page that shows it. This writes them into the model first. */
export async function keepDefaultScreens(editing: Editing): Promise<void> {
  const { flags, model, questions, edit } = editing;
  let lost = lostScreens(editing);
  if (lost.length === 0) return;
  const names = lost.map(({ screen }) => `${screen.kind} ${screen.name}`).join(' and ');
  const keeps = await questions.confirm({
    name: 'keepScreens',
    message: `This ends the default ${names}. Keep ${lost.length > 1 ? 'them' : 'it'}, written into the model?`,
    given: flags.keepScreens ?? (questions.isInDialogue ? undefined : true),
    default: true,
  });
  // A kept form shows the items of its collections, whose default screens then need keeping too.
  for (const kept = new Set<Screen>(); keeps && lost.length > 0;) {
    for (const { screen, roles } of lost) {
      keepScreen(edit, screen, referenceTo(screen.entity, model.entities), roles);
      kept.add(screen);
    }
    lost = lostScreens(editing).filter(({ screen }) => !kept.has(screen));
  }
}

/** Each comes with the roles of the new view that shows its records, which it must not get around, or else with those that it has from its grid. */
function lostScreens(editing: Editing): { screen: Screen; roles: string[] }[] {
  const { model, project, edit } = editing;
  const defaults = screensOf(model).filter(({ builtIn }) => builtIn);
  if (defaults.length === 0) return [];
  editing.check = new EarlierCheck(project, edit.writes());
  const { model: result, diagnostics } = editing.check.result;
  if (!result) {
    // A rule or an action that names a lost screen is a fault until that screen is kept.
    const missed = diagnostics.filter(({ code }) => code === 'unknown-reference');
    const names = missed.map(({ span }) => span.file.text.slice(span.start, span.end));
    return defaults.filter(({ name }) => names.includes(name)).map((screen) => ({ screen, roles: [] }));
  }
  const remaining = new Set(screensOf(result).map(({ name }) => name));
  const declared = new Set(screensOf(model).flatMap((screen) => (isDefaultScreen(screen) ? [] : screen.name)));
  const added = screensOf(result).filter((screen) => !isDefaultScreen(screen) && !declared.has(screen.name));
  return defaults.flatMap((screen) => {
    const isIts = (entity?: Entity): boolean => entity?.uniqueName === screen.entity.uniqueName;
    if (remaining.has(screen.name) || added.some(({ kind, entity }) => kind === screen.kind && isIts(entity)))
      return [];
    const showing = added.filter(
      (view) =>
        isIts(view.entity) || (view.kind === 'form' && view.collections.some(({ rows }) => isIts(rows?.entity))),
    );
    const inherited = defaults.some(
      (grid) => grid.kind === 'grid' && grid.form === screen && grid.roles === screen.roles,
    );
    const rules = [...showing, ...(inherited && !screen.roles.includes(DENY_ALL) ? [screen] : [])];
    return [{ screen, roles: rules.map(({ roles }) => roles).find(restricts) ?? [] }];
  });
}

/** Names each screen that a change ends, replaces or keeps. */
export function describeScreens(before: Model, after: Model): string[] {
  const remaining = new Map(screensOf(after).map((screen) => [screen.name, screen]));
  return screensOf(before).flatMap((screen) => {
    const now = remaining.get(screen.name);
    const subject = `The ${isDefaultScreen(screen) ? 'default ' : ''}${screen.kind} ${screen.name}`;
    if (!now) return [`${subject} goes.`];
    if (!screen.builtIn || now.builtIn) return [];
    return isDefaultScreen(now)
      ? [`${subject} stays, written into the model, for ${describeAccess(now.roles)}.`]
      : [`${subject} goes, and yours takes its name.`];
  });
}
