import { extname } from 'node:path';
import ejs from 'ejs';
import { getOrAdd } from '../support/collections.js';
import { errorMessage, ExitCode, UserError } from '../support/errors.js';
import { listPackageFiles, readPackageFile } from '../support/package-files.js';
import { FOLDERS, type OutputFile } from './cartridge.js';
import { escapeJava, escapeProperty, escapeScript, escapeXml } from './escape.js';
import { strictData } from './strict-data.js';

/** `<%= %>` escapes for the language of the file; `<%- %>` inserts code that a view object has put together. */
const ESCAPES: Record<string, (text: string) => string> = {
  '.java': escapeJava,
  '.js': escapeScript,
  '.ts': escapeScript,
  '.properties': escapeProperty,
  '.json': (text) => JSON.stringify(text).slice(1, -1),
};

type Template = (view: object) => string;

const copied = new Map<string, { path: string; content: string }[]>();
const compiled = new Map<string, Template>();
let overrides = { texts: new Map<string, string>(), compiled: new Map<string, Template>() };

/** Runs cartridges with a project's own templates in place of those of the same path. */
export function withTemplates<T>(texts: Map<string, string>, work: () => T): T {
  const before = overrides;
  overrides = { texts, compiled: new Map() };
  try {
    return work();
  } finally {
    overrides = before;
  }
}

/** The paths that a project can override: the EJS templates, and the plain files that are copied. */
export function templatePaths(): string[] {
  return listPackageFiles('templates').filter((path) => /\.ejs$|^[^/]+\/(runtime|vite)\//.test(path));
}

/** Renders `templates/<name>.ejs`, which sees the view as `it`. Reading a key that the view lacks is an error. */
export function render(name: string, view: object): string {
  const text = overrides.texts.get(`${name}.ejs`);
  const own = `templates/${name}.ejs`;
  if (text === undefined) return getOrAdd(compiled, name, () => compile(name, readPackageFile(own), own))(view);
  const filename = `${FOLDERS.templates}/${name}.ejs`;
  try {
    return getOrAdd(overrides.compiled, name, () => compile(name, text, filename))(view);
  } catch (error) {
    if (error instanceof UserError) throw error;
    // EJS ends a syntax error with advice about its own options.
    const [reason] = errorMessage(error).split('\n\nIf the above error');
    const advice = `If it was copied from an earlier version, compare it with ${own} in generator-ivif.`;
    throw new UserError(
      `The template ${filename} failed: ${reason ?? ''}\n${advice}\nNothing was written.`,
      ExitCode.faults,
    );
  }
}

function compile(name: string, text: string, filename: string): Template {
  const escape = ESCAPES[extname(name)] ?? escapeXml;
  const options = {
    filename,
    strict: true,
    localsName: 'it',
    // Otherwise EJS hands the template a plain copy of the data.
    unsafePrototypeLocals: true,
    escape: (value: unknown) => escape(String(value)),
  };
  const template = ejs.compile(text, options) as Template;
  return (view) => template(strictData(view));
}

/** The plain files of a runtime, copied as they are. */
export function runtimeFiles(folder: string, destination: string): OutputFile[] {
  const files = getOrAdd(copied, folder, () =>
    listPackageFiles(`templates/${folder}`).map((path) => ({
      path,
      content: readPackageFile(`templates/${folder}/${path}`),
    })),
  );
  return files.map(({ path, content }) => ({
    path: `${destination}/${path}`,
    content: overrides.texts.get(`${folder}/${path}`) ?? content,
    owner: 'generator',
  }));
}
