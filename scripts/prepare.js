// Compiles the package for `npm install`, `npm pack` and an install from a git URL. It imports no package.
//
// For a git URL, npm clones the repository, runs `npm install` in the clone, runs this script and packs the result.
// Under `--global` that inner install is global too, and so goes wrong in two ways that this script mends.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const COMPILER = 'node_modules/typescript/bin/tsc';

function run(command, env = process.env) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env });
  if (status !== 0) process.exit(status ?? 1);
}

/** The inner install gives the clone no dependencies. None of them needs its scripts, so none has to be approved. */
function installDependencies() {
  // npm refuses a list of approved scripts in any install that is not global.
  const env = Object.entries(process.env).filter(([name]) => !/^npm_config_allow.scripts$/i.test(name));
  run(
    'npm ci --global=false --location=project --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund',
    Object.fromEntries(env),
  );
}

/**
 * The inner install also puts a link to the clone where the package is about to be unpacked, and the clone is then
 * deleted. Nothing else is written there meanwhile: package.json bundles one small dependency, because npm unpacks a
 * package that has a bundle before any of its other dependencies.
 */
function removeLinkToClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: isInner } = process.env;
  if (!prefix || isInner || !basename(process.cwd()).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync('.')) return;
  unlinkSync(place);
  mkdirSync(place);
}

if (!existsSync(COMPILER)) installDependencies();
run(`node ${COMPILER} && node scripts/bundle.js`);
removeLinkToClone();
