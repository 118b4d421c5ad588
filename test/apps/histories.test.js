import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { DATABASE_KINDS } from '../support/databases.js';
import { Repository } from '../support/git.js';
import { MigratedDatabase } from '../support/histories/database.js';
import { withoutRuntime } from '../support/histories/lean.js';
import { Sequence } from '../support/histories/sequence.js';
import { openJdbc } from '../support/jdbc.js';
import { Project } from '../support/project.js';

const { IVIF_SEED, IVIF_RUNS = 12, IVIF_DATABASES = DATABASE_KINDS.join() } = process.env;
/** Merges that few seeds give: a move meets a rename, a swap or a removal, or git pairs the wrong classes. */
const RARE = [1237, 1552, 1711, 1761, 1802, 1987, 2213, 2272, 2327, 2658, 2747, 2996];
/** `IVIF_SEED` may list several, and each starts `IVIF_RUNS` sequences. */
const SEEDS = (IVIF_SEED ?? '1')
  .split(',')
  .flatMap((first) => Array.from({ length: Number(IVIF_RUNS) }, (_, index) => Number(first) + index))
  .concat(IVIF_SEED ? [] : RARE);

describe('random changes and hand edits on two branches, merged', () => {
  const totals = {};
  const drivers = [];
  let databases, repository, start, restoreRuntime;

  before(async function () {
    databases = IVIF_DATABASES.split(',').map((kind) => {
      const jdbc = openJdbc();
      drivers.push(jdbc);
      return [0, 1, 2].map(() => new MigratedDatabase(this, jdbc, kind));
    });
    const project = Project.create();
    project.write('src/main/ivif/settings.xml', '<configurations><default-screens value="false"/></configurations>');
    restoreRuntime = withoutRuntime();
    await new Repository(project.root).ivif('generate');
    repository = Repository.of(project);
    // Packed references would outlive the files that are deleted below.
    repository.git('config', 'gc.auto', '0');
    repository.git('config', 'maintenance.auto', 'false');
    start = repository.git('rev-parse', 'HEAD').trim();
  });

  after(() => {
    for (const jdbc of drivers) jdbc.close();
    restoreRuntime?.();
    console.log(`    ${JSON.stringify(totals)}`);
  });

  for (const seed of SEEDS)
    it(`keeps every line and value, with the seed ${seed}`, async () => {
      repository.git('checkout', '-qfB', 'main', start);
      repository.git('clean', '-qdfx');
      for (const side of ['side0', 'side1']) rmSync(repository.path(`.git/refs/heads/${side}`), { force: true });
      const sequence = new Sequence(seed, repository, databases);
      const tally = await sequence.run().catch((error) => {
        if (IVIF_RUNS === '1') console.log(sequence.log.join('\n\n'));
        throw error;
      });
      for (const [name, count] of Object.entries(tally)) totals[name] = (totals[name] ?? 0) + count;
    });

  // One story may have no value left to check, as when its branches remove or move every field that has one.
  it('has checked values and lines', () => assert.ok(totals.values > 0 && totals.lines > 0));
});
