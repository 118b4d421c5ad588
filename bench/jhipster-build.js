import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from '../test/support/project.js';
import { jdl } from './models.js';

const FLAGS = ['--skip-install', '--skip-git', '--skip-checks', '--no-insight', '--force'];
const MAVEN = '3.9.16';
const QUIETLY = ['--batch-mode', '--quiet'];

/** JHipster takes minutes to install and to build, so a folder that is named is used again. */
function keptFolder(name) {
  const folder = join(resolve(process.env.IVIF_BENCH_FOLDER ?? temporaryFolder()), name);
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Writes the model into the folder, and returns the Node and the arguments that make JHipster generate from it there. */
export function jhipsterCommand(folder, model) {
  const home = keptFolder('jhipster');
  const node = `node-${process.platform === 'darwin' && process.arch === 'arm64' ? 'bin-' : ''}${process.platform}-${process.arch}`;
  const program = join(home, 'node_modules/.bin/jhipster');
  const packages = ['generator-jhipster@9.4', `${node}@22`];
  if (!existsSync(program))
    execFileSync('npm', ['install', '--prefix', home, '--no-audit', '--no-fund', '--loglevel=error', ...packages]);
  writeFileSync(join(folder, 'model.jdl'), model);
  return { node: join(home, 'node_modules', node, 'bin/node'), args: [program, 'jdl', 'model.jdl', ...FLAGS] };
}

/** The jar of JHipster's server for production, with its defaults and without its front end. */
export function jhipsterJar(entities, javaHome) {
  const folder = keptFolder(`jhipster-${entities}`);
  const jar = join(folder, 'target/server.jar');
  if (existsSync(jar)) return jar;
  const { node, args } = jhipsterCommand(folder, jdl(entities).replace('clientFramework vue', 'clientFramework no'));
  execFileSync(node, args, { cwd: folder, stdio: 'pipe', maxBuffer: 1e9 });
  const [maven, ...settings] = recentMaven();
  execFileSync(maven, [...settings, ...QUIETLY, '-Pprod', '-Dmaven.test.skip', '-Dmodernizer.skip', 'package'], {
    cwd: folder,
    stdio: 'inherit',
    env: { ...process.env, JAVA_HOME: javaHome },
  });
  const built = readdirSync(join(folder, 'target')).find((name) => name.endsWith('.jar'));
  renameSync(join(folder, 'target', built), jar);
  return jar;
}

/** JHipster's build refuses Maven before 3.9. The installed one fetches it, and lends it its settings. */
function recentMaven() {
  const folder = keptFolder('maven');
  const installed = execFileSync('mvn', ['--version'], { encoding: 'utf8' });
  const settings = join(/^Maven home: (.*)/m.exec(installed)[1].trim(), 'conf/settings.xml');
  execFileSync(
    'mvn',
    [
      ...QUIETLY,
      'org.apache.maven.plugins:maven-dependency-plugin:3.11.0:unpack',
      `-Dartifact=org.apache.maven:apache-maven:${MAVEN}:zip:bin`,
      `-DoutputDirectory=${folder}`,
    ],
    { cwd: folder, stdio: 'inherit' },
  );
  return [
    join(folder, `apache-maven-${MAVEN}/bin/mvn`),
    ...(existsSync(settings) ? ['--global-settings', settings] : []),
  ];
}
