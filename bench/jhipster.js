import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../test/support/project.js';
import { measure, report } from './measure.js';
import { jdl } from './models.js';

const FLAGS = ['--skip-install', '--skip-git', '--skip-checks', '--no-insight', '--force'];

export default function jhipster() {
  const [home, folder] = [temporaryFolder(), temporaryFolder()];
  const node = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  execFileSync('npm', [
    'install',
    '--prefix',
    home,
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
    'generator-jhipster@9.4',
    `${node}@22`,
  ]);
  writeFileSync(join(folder, 'model.jdl'), jdl(100));
  const args = [join(home, 'node_modules/.bin/jhipster'), 'jdl', 'model.jdl', ...FLAGS];
  report(
    'JHipster 9.4: new project, 100 entities',
    measure(args, folder, join(home, 'node_modules', node, 'bin/node')),
  );
}
