import { existsSync, statSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { DATABASES, FOLDERS, type ProjectSettings } from '../../lib/cartridges/cartridge.js';
import { artifactId } from '../../lib/cartridges/project-names.js';
import { unusablePath } from '../../lib/cartridges/web/unusable-path.js';
import { packageNameFault } from '../../lib/check/naming.js';
import { readSource, writeImport } from '../../lib/commands/importing/import-source.js';
import {
  addClassicSettings,
  type Adoption,
  confirmAdoption,
  describeAdoption,
  planAdoption,
} from '../../lib/commands/adoption/adoption.js';
import { extrasOf } from '../../lib/commands/setup/extras.js';
import { askLanguages, withLanguages } from '../../lib/commands/setup/languages.js';
import { addExample, addFile, copiedModels, requireContent } from '../../lib/commands/setup/starting-files.js';
import { askStack, switchOfStack } from '../../lib/commands/setup/target.js';
import { type Asking, defineSteps } from '../../lib/commands/steps.js';
import type { FlagsOf } from '../../lib/commands/usage.js';
import { Diagnostics } from '../../lib/diagnostics/diagnostics.js';
import type { Import } from '../../lib/importers/importer.js';
import { readDeclarations } from '../../lib/readers/read.js';
import { UserError } from '../../lib/support/errors.js';
import { humanize } from '../../lib/support/names.js';
import { modelFiles, openProject, settingsWrite } from '../../lib/workspace/project.js';
import { configurationFile } from '../../lib/writers/configuration.js';
import { usage } from './usage.js';

const DATABASE_NAMES = { h2: 'H2 (a file; nothing to install)', postgresql: 'PostgreSQL', mariadb: 'MariaDB' };

/** These would be lost on a project that exists. */
const STARTING_FLAGS = ['name', 'package', 'database', 'example', 'model'] as const;

export const steps = defineSteps(usage, {
  async prompting(context) {
    const { flags, cwd, args, questions, err } = context;
    const root = resolve(cwd, args[0] ?? '.');
    if (existsSync(root) && !statSync(root).isDirectory()) throw new UserError(`${root} is a file, not a folder.`);
    const existing = openProject(root);
    if (existing && flags.from !== undefined)
      throw new UserError(`${root} is an IVIF project already. Run "ivif import" in it.`);
    if (existing && STARTING_FLAGS.some((flag) => flags[flag] !== undefined))
      throw new UserError(
        `${root} is an IVIF project already. Change its model or its configuration, and run "ivif generate".`,
      );
    if (existing) return { existing };
    const adoption = planAdoption(root);
    if (!adoption && existsSync(join(root, 'pom.xml')))
      throw new UserError(
        `${root} has a pom.xml, and no model in ${FOLDERS.model} to adopt. Start in another folder, and bring its model along with --model.`,
      );

    const edits = copiedModels(root, cwd, flags.model ?? []);
    const files = modelFiles(root, edits);
    const diagnostics = new Diagnostics();
    const declarations = readDeclarations(files, diagnostics);
    if (flags.model?.length) requireContent(declarations, diagnostics);
    const declaredPackage = declarations.settings.find(({ name }) => name === 'base-package')?.value.value;
    if (declaredPackage && flags.package && flags.package !== declaredPackage)
      err(`The model sets the base package ${declaredPackage}, so --package is not used.`);

    const names = {
      basePackage: declaredPackage ?? flags.package ?? '',
      entities: declarations.entities.map(({ name }) => name.value),
    };
    if (adoption?.setAside.size) edits.push(...(await confirmAdoption(root, adoption, names, context)));
    if (adoption?.isClassic) addClassicSettings(root, edits, declarations);
    const hasModel = files.length > 0;
    const source = await askSource(context, hasModel);
    const found = source === '' ? undefined : await readSource({ ...context, source });
    const settings = {
      ...(await askSettings(context, root, { declaredPackage, adoption, found })),
      ...found?.settings,
      earlierDefaults: adoption?.earlierDefaults,
    };
    const example = await questions.confirm({
      name: 'example',
      message: 'Include an example (a coffee roastery, with sample rows)?',
      given: flags.example ?? (hasModel || found ? false : undefined),
      default: false,
    });
    const shipping = await questions.confirm({
      name: 'shipping',
      message: 'Add a Dockerfile, a Compose file and a GitHub Actions workflow?',
      given: flags.shipping ?? (questions.isInDialogue && !adoption ? undefined : false),
      default: false,
    });
    const asksLanguages = questions.isInDialogue && !adoption && !hasModel && settings.ui === 'vue';
    const languages = await askLanguages(questions, flags.languages ?? (asksLanguages ? undefined : ''));
    const project = { root, settings: { ...settings, ...extrasOf({ ...flags, shipping }) } };
    return { project, adoption, names, edits, declaredPackage, example, hasModel, found, languages };
  },

  writing(context, answers) {
    if (answers.existing) return switchOfStack(answers.existing, context);
    const { project, adoption, names, edits, declaredPackage, example, hasModel, found, languages } = answers;
    const { root, settings } = project;
    if (example) addExample(root, edits, settings.ui);
    if (!declaredPackage)
      addFile(
        root,
        edits,
        `${FOLDERS.model}/conf/ivif-ja-config.xml`,
        Buffer.from(configurationFile({ 'base-package': settings.package })),
      );
    const imported = found && writeImport(context, found, { project, pending: edits });
    return {
      project,
      edits: [...withLanguages(root, [...edits, ...(imported?.edits ?? [])], languages), settingsWrite(project)],
      setAside: adoption?.setAside,
      afterwards() {
        if (imported) context.out(imported.report);
        const notes = adoption ? describeAdoption(project, adoption, names) : [];
        const folder = relative(context.cwd, root);
        const next = [
          ...(folder ? [`cd ${/\s/.test(folder) ? `"${folder}"` : folder}`] : []),
          ...(example || hasModel || found?.entities.length ? [] : ['ivif entity']),
          'ivif dev',
        ];
        const heading = `\n${settings.name} is ${notes.length > 0 ? 'adopted' : 'ready'}. Next:`;
        context.out([...notes, heading, ...next.map((step) => `  ${step}`)].join('\n'));
        const obstacle = unusablePath(root, process.platform);
        if (obstacle) context.err(`\n${obstacle}`);
      },
    };
  },
});

/** Someone whose flags say where the model comes from, or say all the rest, is not asked. */
function askSource(
  { flags, questions, isScripted }: Asking<FlagsOf<typeof usage>>,
  hasModel: boolean,
): Promise<string> {
  const isSettled = hasModel || flags.example !== undefined;
  return questions.text({
    name: 'from',
    message: 'Start from a JDL file or a database (its path or address; Enter for neither)',
    given: flags.from ?? (isSettled && !isScripted ? '' : undefined),
    default: '',
  });
}

async function askSettings(
  { flags, questions }: Asking<FlagsOf<typeof usage>>,
  root: string,
  { declaredPackage, adoption, found }: { declaredPackage?: string; adoption?: Adoption; found?: Import },
): Promise<ProjectSettings> {
  // The address of the database follows from these two, so a guess would point a project away from its rows.
  const guesses: Partial<ProjectSettings> = adoption?.isOwn
    ? {}
    : { name: humanize(basename(root)), database: 'h2', ...found?.suggested };
  const decided = found?.settings?.database;
  if (decided && flags.database !== undefined && flags.database !== decided)
    throw new UserError(`--database ${flags.database} contradicts --from, which names a ${decided} database.`);
  const name = await questions.text({
    name: 'name',
    message: 'Application name',
    given: flags.name,
    default: guesses.name,
    fault: (answer) => (/^\P{Cc}{1,100}$/u.test(answer) ? undefined : 'must be 1 to 100 characters'),
  });
  return {
    name,
    package: await questions.text({
      name: 'package',
      message: 'Java package',
      given: declaredPackage && !packageNameFault(declaredPackage) ? declaredPackage : flags.package,
      default: found?.suggested?.package ?? suggestedPackage(name),
      essential: found === undefined,
      fault: packageNameFault,
    }),
    database: await questions.choose({
      name: 'database',
      message: 'Database',
      given: decided ?? flags.database,
      default: guesses.database,
      choices: DATABASES.map((value) => ({ value, name: DATABASE_NAMES[value] })),
    }),
    ...(await askStack(questions, flags, adoption?.suggested ?? { server: 'quarkus', ui: 'vue' })),
  };
}

function suggestedPackage(name: string): string {
  const suggestion = `com.example.${artifactId({ name }).replaceAll('-', '')}`;
  return packageNameFault(suggestion) ? 'com.example.app' : suggestion;
}
