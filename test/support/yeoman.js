import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import helpers from 'yeoman-test';
import { REPOSITORY } from './environment.js';

const FOLDER = join(REPOSITORY, 'dist/generators');

export const GENERATORS = readdirSync(join(REPOSITORY, 'generators'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/**
 * Runs one of our generators by its name, or a class that may compose with them, in a project's folder. Unlike
 * yeoman-test's default, it does not force. `printed` is what went to the adapter's log.
 */
export async function yo(project, generator, { args = [], options = {}, answers = {} } = {}) {
  const printed = [];
  const spyFactory =
    ({ returns }) =>
    (text) => {
      printed.push(text);
      return returns;
    };
  const before = process.cwd();
  mkdirSync(project.root, { recursive: true });
  try {
    const result = await helpers
      .run(
        typeof generator === 'string' ? `ivif:${generator}` : generator,
        { cwd: project.root, tmpdir: false, forwardCwd: true, autoCleanup: false },
        { force: false },
      )
      .withGenerators(GENERATORS.map((name) => [join(FOLDER, name, 'index.js'), { namespace: `ivif:${name}` }]))
      .withAdapterOptions({ spyFactory })
      .withArguments(args)
      .withOptions({ force: false, ...options })
      .withAnswers(answers);
    return { result, asked: result.askedQuestions.map(({ name }) => name), printed: printed.join('\n') };
  } finally {
    process.chdir(before);
  }
}
