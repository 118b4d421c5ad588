import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { DATABASES, FOLDERS } from '../cartridges/cartridge.js';
import { artifactId } from '../cartridges/project-names.js';
import { packageNameFault } from '../check/naming.js';
import { Diagnostics } from '../diagnostics/diagnostics.js';
import { loadModelFile } from '../readers/model-files.js';
import { readDeclarations } from '../readers/read.js';
import { ExitCode, UserError } from '../support/errors.js';
import { freeName, humanize } from '../support/names.js';
import { listPackageFiles, readPackageFile } from '../support/package-files.js';
import { readIfPresent, type Write, writeOver } from '../workspace/disk.js';
import { modelFiles, openProject, settingsWrite } from '../workspace/project.js';
import { configurationFile } from '../writers/configuration.js';
import { confirmAdoption, describeAdoption, planAdoption } from './setup/adoption.js';
import { filesAt } from './inspection/check-paths.js';
import type { Command, Invocation } from './command.js';
import { Questions } from './questions.js';
import { regenerate } from './regeneration/regenerate.js';
import { askStack, regenerateForFlags } from './setup/target.js';

const EXAMPLE = 'examples/roastery';
const DATABASE_NAMES = { h2: 'H2 (a file; nothing to install)', postgresql: 'PostgreSQL', mariadb: 'MariaDB' };

export const run: Command = async (invocation) => {
  const { flags, cwd, args, out } = invocation;
  const root = resolve(cwd, args[0] ?? '.');
  if (existsSync(root) && !statSync(root).isDirectory()) throw new UserError(`${root} is a file, not a folder.`);
  const existing = openProject(root);
  if (existing && Object.keys(flags).some((flag) => !['yes', 'force', 'server', 'ui'].includes(flag))) {
    throw new UserError(
      `${root} is an IVIF project already. Change its model or its configuration, and run "ivif generate".`,
    );
  }
  if (existing) return regenerateForFlags(existing, invocation);
  const adoption = planAdoption(root);
  if (!adoption && existsSync(join(root, 'pom.xml')))
    throw new UserError(
      `${root} has a pom.xml, and no model in ${FOLDERS.model} to adopt. Start in another folder, and bring its model along with --model.`,
    );

  const edits = copiedModels(root, invocation);
  const declaredPackage = readDeclarations(modelFiles(root, edits), new Diagnostics()).settings.find(
    ({ name }) => name === 'base-package',
  )?.value.value;
  if (declaredPackage && flags.package && flags.package !== declaredPackage)
    invocation.err(`The model sets the base package ${declaredPackage}, so --package is not used.`);

  const questions = new Questions(invocation);
  if (adoption?.setAside.size) await confirmAdoption(adoption, questions);
  // The address of the database follows from these two, so a guess would point a project away from its rows.
  const guesses = adoption?.isOwn ? {} : { name: humanize(basename(root)), database: 'h2' };
  const name = await questions.text({
    message: 'Application name',
    flag: '--name',
    given: flags.name,
    default: guesses.name,
    fault: (answer) => (/^\P{Cc}{1,100}$/u.test(answer) ? undefined : 'must be 1 to 100 characters'),
  });
  const settings = {
    name,
    package: await questions.text({
      message: 'Java package',
      flag: '--package',
      given: declaredPackage && !packageNameFault(declaredPackage) ? declaredPackage : flags.package,
      default: suggestedPackage(name),
      essential: true,
      fault: packageNameFault,
    }),
    database: await questions.choose({
      message: 'Database',
      flag: '--database',
      given: flags.database,
      default: guesses.database,
      choices: DATABASES.map((value) => ({ value, name: DATABASE_NAMES[value] })),
    }),
    ...(await askStack(questions, flags, adoption?.suggested ?? { server: 'quarkus', ui: 'vue' })),
  };
  const hasModel = modelFiles(root, edits).length > 0;
  if (
    await questions.confirm({
      message: 'Include an example (a coffee roastery, with sample rows)?',
      flag: '--example',
      given: flags.example ?? (hasModel ? false : undefined),
      default: false,
    })
  ) {
    // Its ISML has pages.
    for (const path of listPackageFiles(EXAMPLE).filter((file) => settings.ui === 'vue' || !file.endsWith('.isml')))
      addFile(root, edits, path, Buffer.from(readPackageFile(`${EXAMPLE}/${path}`)));
  }
  if (!declaredPackage)
    addFile(root, edits, `${FOLDERS.model}/conf/ivif-ja-config.xml`, Buffer.from(configurationFile(settings.package)));

  const project = { root, settings };
  const code = await regenerate(project, invocation, [...edits, ...(adoption?.edits ?? []), settingsWrite(project)], {
    setAside: adoption?.setAside,
  });
  const notes = adoption ? describeAdoption(root, adoption) : [];
  for (const note of notes) out(note);
  const folder = relative(cwd, root);
  const steps = [
    ...(folder ? [`cd ${/\s/.test(folder) ? `"${folder}"` : folder}`] : []),
    ...(edits.length > 1 || hasModel ? [] : ['ivif entity']),
    'ivif run',
  ];
  if (code === ExitCode.done)
    out(
      `\n${name} is ${notes.length > 0 ? 'adopted' : 'ready'}. Next:\n${steps.map((step) => `  ${step}`).join('\n')}`,
    );
  return code;
};

function suggestedPackage(name: string): string {
  const suggestion = `com.example.${artifactId({ name }).replaceAll('-', '')}`;
  return packageNameFault(suggestion) ? 'com.example.app' : suggestion;
}

/**
 * One folder becomes the model's own. Several keep their names, numbered if need be to keep their order: of two Axelor
 * modules that declare one entity, the first defines it.
 */
function copiedModels(root: string, { flags: { model: paths = [] }, cwd }: Invocation): Write[] {
  const edits: Write[] = [];
  const visited = new Set<string>();
  const names = paths.map((path) => basename(resolve(cwd, path)));
  const isInOrder = names.every((name, index) => index === 0 || name > (names[index - 1] ?? ''));
  paths.forEach((path, index) => {
    const source = resolve(cwd, path);
    const files = filesAt(cwd, path, visited);
    const isFolder = statSync(source).isDirectory();
    const folder =
      isFolder && paths.length > 1
        ? `${isInOrder ? '' : `${String(index + 1).padStart(String(paths.length).length, '0')}-`}${basename(source)}/`
        : '';
    for (const file of files) {
      const { bytes } = loadModelFile(file);
      if (!bytes) throw new UserError(`${file} is too large to be a model.`);
      addFile(
        root,
        edits,
        `${FOLDERS.model}/${folder}${relative(isFolder ? source : dirname(source), file).replaceAll(sep, '/')}`,
        bytes,
      );
    }
  });
  return edits;
}

/** Never replaces a file: another of that name makes this one take a number. */
function addFile(root: string, edits: Write[], path: string, content: Buffer): void {
  if (readIfPresent(root, path)?.equals(content)) return;
  const extension = extname(path);
  const isTaken = (stem: string): boolean =>
    existsSync(join(root, stem + extension)) || edits.some((edit) => edit.path === stem + extension);
  edits.push(
    writeOver(freeName(path.slice(0, path.length - extension.length), isTaken) + extension, undefined, content),
  );
}
