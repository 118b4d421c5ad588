import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { extname, join, relative, sep } from 'node:path';
import type { HtmlTagDescriptor, Plugin } from 'vite';

const APPLICATION = 'scripts/app.js';
const GENERATED = /^(scripts|templates)\//;
/** What Vite bundles or copies itself, and what is the server's. */
const NOT_PLAIN = /^(index\.html|main\.ts|theme\.css)$|^(services|public|WEB-INF|META-INF)\/|(^|\/)\./;
const MEDIA_TYPES: Record<string, string> = { '.js': 'text/javascript', '.html': 'text/html' };

function filesIn(folder: string): [path: string, file: string][] {
  const entries = existsSync(folder) ? readdirSync(folder, { recursive: true, withFileTypes: true }) : [];
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return files.map((file) => [relative(folder, file).replaceAll(sep, '/'), file]);
}

function scriptTag(src: string, injectTo: HtmlTagDescriptor['injectTo']): HtmlTagDescriptor {
  return { tag: 'script', attrs: { defer: true, src }, injectTo };
}

/**
 * Serves AngularJS scripts and templates as they are: bundling would rename the parameters that they are injected by.
 * A file of the application's own replaces a generated one of the same path.
 */
export function plainFiles(generatedFolder: string, ownFolder: string): Plugin {
  const generated = (): Map<string, string> =>
    new Map(filesIn(generatedFolder).filter(([path]) => GENERATED.test(path)));
  const own = (): Map<string, string> => new Map(filesIn(ownFolder).filter(([path]) => !NOT_PLAIN.test(path)));
  const all = (): Map<string, string> => new Map([...generated(), ...own()]);
  return {
    name: 'ivif-plain-files',

    transformIndexHtml: {
      order: 'post',
      handler(page) {
        const replaced = generated();
        const scripts = [...own().keys()]
          .filter((path) => /^scripts\/.*\.js$/.test(path) && !replaced.has(path) && !page.includes(`${path}"`))
          .sort((a, b) => a.split('/').length - b.split('/').length || (a < b ? -1 : 1));
        return [scriptTag(APPLICATION, 'head'), ...scripts.map((path) => scriptTag(path, 'body'))];
      },
    },

    generateBundle() {
      for (const [fileName, file] of all()) this.emitFile({ type: 'asset', fileName, source: readFileSync(file) });
    },

    configureServer(server) {
      server.middlewares.use(({ url = '' }, response, next) => {
        const type = MEDIA_TYPES[extname(url)];
        const file = type && all().get(decodeURI(url).slice(1));
        if (file) response.setHeader('Content-Type', `${type}; charset=utf-8`).end(readFileSync(file));
        else next();
      });
    },
  };
}
