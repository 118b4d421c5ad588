import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { ivifRun, PASSWORD } from '../test/support/application.js';
import { cell, launchBrowser, logIn, openTab, rowAt, visit } from '../test/support/browser.js';
import { ivifDev } from '../test/support/dev.js';
import { Project } from '../test/support/project.js';
import { median, report, timed } from './measure.js';

/** As long as it takes to look at the result and type the next change. */
const PAUSE_MILLISECONDS = 4000;

/** From the save of a new field in the example to its column on the screen. */
export default async function dev() {
  const project = Project.create('--example', '--server', 'quarkus', '--ui', 'vue');
  const browser = await launchBrowser();
  const shown = (page, name) => cell(rowAt(page, 0), name).waitFor({ timeout: 300_000 });
  const open = async (url) => {
    const page = await logIn(await openTab(browser, url), 'admin', PASSWORD);
    await visit(page, 'customerGrid');
    return page;
  };
  const addField = (name) => {
    project.replace('src/main/ivif/entities/Customer.xml', '<string name="city"/>', `$&<string name="${name}"/>`);
    project.replace('src/main/ivif/views/Customers.xml', '<column ref="since"/>', `$&<column ref="${name}"/>`);
  };

  let server = await ivifDev(project);
  const page = await open(server.url);
  const saves = [];
  const saved = await median(7, async (run) => {
    await pause(PAUSE_MILLISECONDS);
    saves.push(await timed(() => (addField(`saved${run}`), shown(page, `saved${run}`))));
    return saves.at(-1);
  });
  await server.stop();
  assert.equal(project.migrations().length, 2);

  // With Java's own settings, as a user has them.
  const run = () => ivifRun(project, {});
  server = await run();
  const restarted = await median(3, (count) =>
    timed(async () => {
      addField(`restarted${count}`);
      await server.stop();
      server = await run();
      await shown(await open(server.url), `restarted${count}`);
    }),
  );
  await server.stop();
  const unchanged = await timed(async () => (server = await run()));
  await Promise.all([server.stop(), browser.close()]);

  report('A new field on the screen, by "ivif dev"', saved);
  report('The same, at the first save', saves[0]);
  report('The same, by stopping and "ivif run"', restarted);
  report('"ivif run" when nothing has changed', unchanged);
  console.log(`"ivif dev" is ${(restarted.seconds / saved.seconds).toFixed(1)} times sooner.`);
}
