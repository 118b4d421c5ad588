// Loading a thousand modules would be most of a short run, so the build also joins them into one file.
import { createRequire } from 'node:module';
import type * as Program from './program.js';

// An `import` of a built-in module would load all of its parts that Node otherwise leaves until they are used.
const require = createRequire(import.meta.url);
const { readFileSync, renameSync, statSync, writeFileSync } = require('node:fs') as typeof import('node:fs');
const { fileURLToPath } = require('node:url') as typeof import('node:url');
const { Script } = require('node:vm') as typeof import('node:vm');

const inDist = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const BUNDLE = inDist('bundle/program.cjs');
/** Only a checkout has it, and `tsc` writes it whenever it compiles something. */
const COMPILED = inDist('tsconfig.tsbuildinfo');

/** What `scripts/bundle.js` wraps the program in. */
type Wrapper = (
  module: { exports: unknown },
  require: NodeJS.Require,
  url: string,
  importModule: (specifier: string) => Promise<unknown>,
) => void;

export interface Bundle {
  program: typeof Program;
  /** Stores what V8 has compiled for this command, so that its next run need not. */
  keepCompiledCode(): void;
}

/** Gives nothing where the modules are newer than the bundle. */
export function loadBundle(args: string[]): Bundle | undefined {
  const timeOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
  if (timeOf(BUNDLE) <= timeOf(COMPILED)) return undefined;
  const source = readFileSync(BUNDLE, 'utf8');
  // V8 compares only the length of the source, so the name has the hash with which the bundle begins.
  const hash = /\w+/.exec(source)?.[0];
  const cache = inDist(`bundle/${hash}-${process.version}-${process.arch}-${/^[a-z]*/.exec(args[0] ?? '')?.[0]}.cache`);
  const cachedData = unlessRefused(() => readFileSync(cache));
  const script = new Script(source, { filename: BUNDLE, cachedData });
  const module = { exports: undefined };
  (script.runInThisContext() as Wrapper)(module, require, import.meta.url, (specifier) => import(specifier));
  return {
    program: module.exports as unknown as typeof Program,
    keepCompiledCode() {
      if (script.cachedDataRejected === false || args.includes('--help') || args.includes('-h')) return;
      unlessRefused(() => {
        const draft = `${cache}.${process.pid}`;
        // Where the folder is closed to us, this fails before V8 has done its work.
        writeFileSync(draft, '');
        writeFileSync(draft, script.createCachedData());
        renameSync(draft, cache);
      });
    },
  };
}

/** The cache may be missing, and the package another user's. Then the command only starts more slowly. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
