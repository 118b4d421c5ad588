import { memberNameFault, typeNameFault } from '../../lib/check/naming.js';
import { askRoles, askTitle } from '../../lib/commands/editing/common-questions.js';
import { editingSteps } from '../../lib/commands/editing/editing-steps.js';
import { freeName, humanize } from '../../lib/support/names.js';
import { extendView, newView } from '../../lib/writers/views.js';
import type { NewElement } from '../../lib/writers/xml-document.js';
import { XmlEditor } from '../../lib/writers/xml-editor.js';
import { askTile, describesTile } from './tile-questions.js';
import { usage } from './usage.js';

export const steps = editingSteps(usage, {
  async prompting(editing) {
    const { flags, args, model, questions } = editing;
    const name = await questions.text({
      name: 'name',
      flag: 'NAME',
      message: 'Dashboard name',
      given: args[0],
      default: freeName('Overview', (each) => model.dashboards.some((dashboard) => dashboard.name === each)),
      fault: typeNameFault,
    });
    const dashboard = model.dashboards.find((each) => each.name === name);
    const otherHome = model.dashboards.find((each) => each.isHome && each !== dashboard);

    const taken = dashboard?.tiles.map((tile) => tile.name) ?? [];
    const fault = (answer: string): string | undefined =>
      taken.includes(answer) ? `is a tile of ${name} already` : memberNameFault(answer);
    const hasSettings = [flags.title, flags.home, flags.roles].some((flag) => flag !== undefined);
    const tiles: NewElement[] = [];
    for (let wantsTile = !dashboard || !hasSettings || describesTile(flags); wantsTile;) {
      const message = 'Name of a tile, such as openOrders';
      const tile = await questions.text({ name: 'tile', message, given: flags.tile, fault });
      taken.push(tile);
      tiles.push(await askTile(editing, tile));
      // Flags, and the answers of a program, describe one tile.
      const mayRepeat = questions.isInDialogue && !describesTile(flags) && !editing.isScripted;
      wantsTile = mayRepeat && (await questions.confirm({ name: 'more', message: 'Another tile?', default: false }));
    }

    const home = await questions.confirm({
      name: 'home',
      message: otherHome ? `Make it the home page, in place of ${otherHome.name}?` : 'Make it the home page?',
      given: flags.home ?? dashboard?.isHome ?? (questions.isInDialogue ? undefined : false),
      default: !otherHome,
    });
    const roles = await askRoles(editing, dashboard !== undefined || !questions.isInDialogue);
    const suggested = humanize(name.replace(/(?<=.)Dashboard$/, ''));
    const title = dashboard ? flags.title : await askTitle(editing, { message: 'Title', default: suggested });
    return { name, dashboard, otherHome, tiles, home, roles, title };
  },

  writing({ edit }, { name, dashboard, otherHome, tiles, home, roles, title }) {
    if (home && otherHome) XmlEditor.of(edit, otherHome.span).setAttribute('home', '');
    if (!dashboard) {
      const attributes = { name, home: home ? 'true' : undefined };
      return newView(edit, { name: 'dashboard', attributes, children: tiles }, { title, roles });
    }
    if (home !== dashboard.isHome) XmlEditor.of(edit, dashboard.span).setAttribute('home', home ? 'true' : '');
    extendView(edit, dashboard.span, tiles, { title, roles });
  },
});
