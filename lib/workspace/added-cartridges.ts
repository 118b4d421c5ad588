import { existsSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Cartridge, FOLDERS, type OutputFile, OWNERS } from '../cartridges/cartridge.js';
import { isOneOf } from '../model/types.js';
import { errorCode, errorMessage, ExitCode, UserError } from '../support/errors.js';
import { importModule } from '../support/modules.js';
import { PACKAGE_ROOT } from '../support/package-files.js';
import { STATE, staysInside } from './disk.js';
import { SETTINGS_FILE } from './project.js';

/** What a generation starts from, and so cannot be its result. */
const INPUTS = [FOLDERS.model, FOLDERS.templates, STATE.folder, SETTINGS_FILE];

export function isLocalCartridge(specifier: string): boolean {
  return specifier.startsWith('.') || isAbsolute(specifier);
}

/** The cartridge that a file of the project or an npm package exports, with a check of what it returns. */
export async function loadCartridge(root: string, specifier: string): Promise<Cartridge> {
  const url = await locate(root, specifier);
  const refusal = (reason: string): UserError =>
    new UserError(`The cartridge ${specifier} ${reason}\nNothing was written.`, ExitCode.faults);
  const module = (await importModule(url).catch((error: unknown) => {
    const isTypeScript = errorCode(error) === 'ERR_UNKNOWN_FILE_EXTENSION';
    throw refusal(`cannot be loaded: ${isTypeScript ? 'compile it to JavaScript first.' : withPlace(error)}`);
  })) as { default?: Partial<Cartridge> & { default?: Partial<Cartridge> } };
  // CommonJS that was compiled from an ES module has its export one level down.
  const cartridge = module.default?.default ?? module.default;
  if (typeof cartridge?.name !== 'string' || typeof cartridge.generate !== 'function')
    throw refusal('must export by default an object with a name and a function generate.');
  return {
    name: cartridge.name,
    generate(input) {
      try {
        return checkedFiles(root, cartridge.generate?.(input));
      } catch (error) {
        throw new Error(`${withPlace(error)}\nIt is ${specifier} in ${SETTINGS_FILE}.`, { cause: error });
      }
    },
  };
}

async function locate(root: string, specifier: string): Promise<string> {
  if (isLocalCartridge(specifier)) {
    if (existsSync(resolve(root, specifier))) return pathToFileURL(resolve(root, specifier)).href;
    throw new UserError(`The cartridge ${specifier} does not exist.`);
  }
  const { resolve: resolveImport } = await import('import-meta-resolve');
  try {
    return resolveImport(specifier, pathToFileURL(join(root, SETTINGS_FILE)).href);
  } catch (error) {
    const reason =
      errorCode(error) === 'ERR_MODULE_NOT_FOUND' ? 'is not installed' : `has no entry (${errorMessage(error)})`;
    throw new UserError(
      `The cartridge ${specifier} ${reason}. In the project, run "npm install --save-dev" with its name.`,
    );
  }
}

function checkedFiles(root: string, result: unknown): OutputFile[] {
  if (result instanceof Promise) result.catch(() => undefined);
  if (!Array.isArray(result)) throw new Error('generate must return an array of files, and cannot be async');
  return result.map((file: Partial<OutputFile> | undefined) => {
    const { path, content, owner } = file ?? {};
    if (typeof path !== 'string' || typeof content !== 'string')
      throw new Error('each file needs a path and a content, both strings');
    if (!isOneOf(OWNERS, String(owner))) throw new Error(`${path} needs an owner: ${OWNERS.join(', ')}`);
    if (!staysInside(root, path)) throw new Error(`${path} is not a plain path inside the project`);
    if (INPUTS.some((input) => `${path}/`.startsWith(`${input}/`)))
      throw new Error(`${path} is not for a cartridge to write`);
    return file as OutputFile;
  });
}

/** The message, and the part of the stack that is not the generator's own or Node's. */
function withPlace(error: unknown): string {
  const own = [join(PACKAGE_ROOT, 'dist'), pathToFileURL(join(PACKAGE_ROOT, 'dist')).href, 'node:', '<anonymous>)'];
  const frames = (error instanceof Error ? (error.stack ?? '') : '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line) && !own.some((mark) => line.includes(mark)));
  return [errorMessage(error), ...frames].join('\n');
}
