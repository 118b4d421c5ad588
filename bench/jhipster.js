import { temporaryFolder } from '../test/support/project.js';
import { jhipsterCommand } from './jhipster-build.js';
import { measure, report } from './measure.js';
import { jdl } from './models.js';

export default function jhipster() {
  const folder = temporaryFolder();
  const { node, args } = jhipsterCommand(folder, jdl(100));
  report('JHipster 9.4: new project, 100 entities', measure(args, folder, node));
}
