import assert from 'node:assert/strict';
import { build, start } from '../test/support/application.js';
import { createDatabase } from '../test/support/databases.js';
import { median, newProject, report, timed } from './measure.js';

const ROWS = 1_000_000;
/** What the grid sends for its first page. */
const PAGE =
  'select count(*) from thing1; select t.*, p.name from thing1 t left join thing0 p on p.id = t.parent_id order by t.id limit 25';

export default async function database() {
  const { project } = newProject(2);
  const postgres = createDatabase({ skip: () => assert.fail('PostgreSQL is not running') }, 'postgresql');
  build(project, { database: 'postgresql' });
  const app = await start(project, postgres, { JAVA_TOOL_OPTIONS: '-Xmx256m' });
  postgres.query(`insert into thing0 (id, name) values (1, 'parent');
    insert into thing1 (id, name, code, quantity, serial, price, active, startson, changedat, parent_id)
    select n, 'Thing ' || n, md5(n::text), n % 100, n, n % 1000, true, current_date, now(), 1 from generate_series(1, ${ROWS}) n`);
  postgres.query('vacuum analyze');

  const idle = await median(21, () => timed(() => postgres.query('select 1')));
  const direct = await median(21, () => timed(() => postgres.query(PAGE)));
  report('The SQL of a grid page, less starting psql', { seconds: direct.seconds - idle.seconds });
  report(
    'A grid page from a million rows',
    await median(41, () => timed(() => app.admin.search('thing1Grid', { limit: 25 }))),
  );

  let lines = 0;
  const exported = await timed(async () => {
    const { body } = await fetch(`${app.url}/api/thing1Grid/export`, { headers: app.admin.authorization });
    for await (const chunk of body) for (const byte of chunk) lines += Number(byte === 10);
  });
  assert.equal(lines, ROWS + 1);
  report('Exporting them all, in a heap of 256 MB', exported);
  await app.stop();
}
