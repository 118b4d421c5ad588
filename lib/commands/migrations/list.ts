import { inWords, lossesOf } from '../../schema/words.js';
import { ExitCode } from '../../support/errors.js';
import type { Project } from '../../workspace/project.js';
import type { Invocation } from '../command.js';
import { listMigrations } from './listing.js';

export function list({ root }: Project, { out }: Invocation): ExitCode {
  const migrations = listMigrations(root);
  if (migrations.length === 0) out('The project has no migration yet.');
  for (const { version, entry, paths, isOwn, isCommitted } of migrations) {
    const name = /__(.*)\.\w+$/.exec(paths[0] ?? '')?.[1] ?? '(no SQL)';
    out(`V${version}  ${name}${isCommitted ? '' : '  (not committed)'}`);
    const sentences = entry ? inWords(entry) : [isOwn ? 'Runs SQL of your own.' : 'Its record is missing.'];
    const losses = entry ? lossesOf(entry) : [];
    for (const line of [...sentences, ...losses.map((loss) => `Can lose data: ${loss}`)]) out(`    ${line}`);
  }
  return ExitCode.done;
}
