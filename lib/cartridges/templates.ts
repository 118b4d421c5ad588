import { extname } from 'node:path';
import ejs from 'ejs';
import { getOrAdd } from '../support/collections.js';
import { listPackageFiles, readPackageFile } from '../support/package-files.js';
import type { OutputFile } from './cartridge.js';
import { escapeJava, escapeProperty, escapeScript, escapeXml } from './escape.js';

/** `<%= %>` escapes for the language of the file; `<%- %>` inserts code that a view object has put together. */
const ESCAPES: Record<string, (text: string) => string> = {
  '.java': escapeJava,
  '.js': escapeScript,
  '.ts': escapeScript,
  '.properties': escapeProperty,
  '.json': (text) => JSON.stringify(text).slice(1, -1),
};

const copied = new Map<string, OutputFile[]>();
const compiled = new Map<string, ejs.TemplateFunction>();

/** Renders `templates/<name>.ejs`, which sees the view as `it`. */
export function render(name: string, view: object): string {
  const template = getOrAdd(compiled, name, () => {
    const escape = ESCAPES[extname(name)] ?? escapeXml;
    return ejs.compile(readPackageFile(`templates/${name}.ejs`), {
      strict: true,
      localsName: 'it',
      escape: (value) => escape(String(value)),
    });
  });
  return template(view);
}

/** The plain files of a runtime, copied as they are. */
export function runtimeFiles(folder: string, destination: string): OutputFile[] {
  return getOrAdd(copied, folder, () =>
    listPackageFiles(`templates/${folder}`).map((path) => ({
      path: `${destination}/${path}`,
      content: readPackageFile(`templates/${folder}/${path}`),
      owner: 'generator',
    })),
  );
}
