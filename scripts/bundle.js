// Joins the compiled command line into the one file that lib/cli/bundle.ts loads.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'acorn';
import { build } from 'esbuild';

const FOLDER = 'dist/bundle';
/** These are large, and only commands that run for long use them. */
const LEFT_OUT = ['chokidar', 'mariadb', 'pg', 'vscode-languageserver*'];

/**
 * V8 gives each object that begins with a spread, as in `{ ...a, b }`, a shape of its own, and all code that reads such
 * objects becomes slow. `{ ...null, ...a, b }` means the same and shares its shape.
 */
function withSharedShapes(source) {
  if (!/\{\s*\.\.\./.test(source)) return source;
  const starts = [];
  const visit = (node) => {
    if (node.type === 'ObjectExpression' && node.properties[0]?.type === 'SpreadElement') starts.push(node.start + 1);
    for (const child of Object.values(node).flat()) if (child?.type) visit(child);
  };
  visit(parse(source, { ecmaVersion: 'latest', sourceType: 'module' }));
  return starts.sort((a, b) => b - a).reduce((text, at) => `${text.slice(0, at)}...null,${text.slice(at)}`, source);
}

const ownModules = {
  name: 'own modules',
  setup({ onLoad }) {
    onLoad({ filter: /support[\\/]modules\.js$/ }, () => ({ contents: 'export const importModule = ivifImport;' }));
    onLoad({ filter: /\.js$/ }, ({ path }) =>
      path.startsWith(resolve('dist')) ? { contents: withSharedShapes(readFileSync(path, 'utf8')) } : undefined,
    );
  },
};

const { outputFiles, metafile } = await build({
  entryPoints: ['dist/lib/cli/program.js'],
  bundle: true,
  platform: 'node',
  format: 'cjs',
  external: LEFT_OUT,
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'ivifUrl' },
  banner: { js: '(function (module, require, ivifUrl, ivifImport) {' },
  footer: { js: '})' },
  plugins: [ownModules],
  metafile: true,
  write: false,
});
const [{ text }] = outputFiles;
const hash = createHash('sha256').update(text).digest('hex').slice(0, 16);

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`;
}

/** Tests run from the bundle while one of them packs the package. */
function replace(name, content) {
  const path = join(FOLDER, name);
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

if (!existsSync(FOLDER)) mkdirSync(FOLDER);
const packages = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
replace('licences.txt', [...new Set(packages)].sort().map(licenceOf).join('\n\n'));
replace('program.cjs', `// ${hash}\n${text}`);
for (const name of readdirSync(FOLDER))
  if (name.endsWith('.cache') && !name.startsWith(hash)) rmSync(join(FOLDER, name), { force: true });
