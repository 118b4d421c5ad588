import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './environment.js';
import { Project } from './project.js';

/** Each file has the suffix `.snap`, which keeps linters and editors from taking it for a source. */
export const SNAPSHOTS = join(REPOSITORY, 'test/snapshots');

/** The state, the model, and what is copied into every project as it is. */
const NOT_FROM_THE_MODEL =
  /^\.ivif\/|^\.yo-rc|^src\/main\/ivif\/|sources\/(java\/com\/iorga\/ivif|webapp\/(ivif|vite)|schemas)\/|migration\/common\//;

function outputOf(server, ui) {
  const project = Project.create('--server', server, '--ui', ui);
  for (const model of ['examples/roastery', 'test/fixtures/snapshot'])
    cpSync(join(REPOSITORY, model, 'src/main/ivif'), project.path('src/main/ivif'), { recursive: true });
  if (ui !== 'vue') rmSync(project.path('src/main/ivif/Roasting.isml'));
  project.ok('generate');
  const paths = project.files().filter((path) => !NOT_FROM_THE_MODEL.test(path));
  return new Map(paths.map((path) => [path, project.read(path)]));
}

/** By their paths among the snapshots, all files of the first target, and those of the second that differ. */
export function currentSnapshots() {
  const first = outputOf('quarkus', 'vue');
  const second = [...outputOf('wildfly', 'angularjs')].filter(
    ([path, text]) => first.get(path) !== text && !path.endsWith('.sql'),
  );
  const under = (folder, files) =>
    files.map(([path, text]) => [
      `${folder}/${path.replace('src/main/ivif-generated-sources', 'generated')}.snap`,
      text,
    ]);
  return new Map([...under('quarkus-vue', [...first]), ...under('wildfly-angularjs', second)]);
}
