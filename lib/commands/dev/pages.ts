import { once } from 'node:events';
import { existsSync, realpathSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { importModule } from '../../support/modules.js';
import { FOLDERS } from '../../cartridges/cartridge.js';
import { LOOPBACK } from '../running/ports.js';

/** What goes to the application's server. Quarkus's own pages for developers do not. */
const SERVER_ROUTES = ['/api', '/q/health', '/q/openapi', '/q/metrics'];
/** A generation writes many files, which are to cause one reload. */
const SETTLING_MILLISECONDS = 50;

/** As much of Vite as we use. It is the project's, not a dependency of ours. */
interface Vite {
  middlewares: (request: IncomingMessage, response: ServerResponse) => void;
  watcher: { add(path: string): void };
  ws: { send(payload: object): void; on(event: 'connection', listener: () => void): void };
  close(): Promise<void>;
}

interface Update {
  file: string;
  modules: object[];
}

/** The one address: Vite for the front end, and behind it the application's server. */
export class Pages {
  private vite?: Vite;
  private fault?: string;
  private reloading?: NodeJS.Timeout;
  /** Requests wait for these, so that none meets a server that is half changed. */
  private viteIsReady: Promise<unknown>;
  private serverIsReady: Promise<unknown> = Promise.resolve();
  private readonly server: Server = createServer((request, response) => void this.serve(request, response));
  private markReady = (): void => undefined;

  constructor(
    private readonly root: string,
    private readonly serverUrl: string,
  ) {
    this.viteIsReady = new Promise<void>((resolve) => (this.markReady = resolve));
  }

  async listen(port: number): Promise<void> {
    await once(this.server.listen(port, LOOPBACK), 'listening');
  }

  /** Starts Vite anew, once `install` has put the packages in place. */
  async start(install: () => Promise<void>): Promise<void> {
    if (this.vite) this.viteIsReady = new Promise<void>((resolve) => (this.markReady = resolve));
    await this.vite?.close();
    this.vite = undefined;
    try {
      await install();
      const module = resolve('vite', pathToFileURL(join(this.root, 'package.json')).href);
      const vite = (await importModule(module)) as { createServer(config: object): Promise<Vite> };
      this.vite = await vite.createServer(this.configuration());
      // Ctrl-C may have come meanwhile.
      if (!this.server.listening) await this.vite.close();
    } finally {
      this.markReady();
    }
  }

  holdRequestsUntil(work: Promise<unknown>): void {
    this.serverIsReady = work.catch(() => undefined);
  }

  /** Shows a fault over every page, also one that is opened later. Without a fault, the pages come back. */
  show(fault: string | undefined): void {
    const before = this.fault;
    this.fault = fault;
    if (fault !== undefined) this.sendFault();
    else if (before !== undefined) this.reload();
  }

  async close(): Promise<void> {
    clearTimeout(this.reloading);
    this.server.close();
    this.server.closeAllConnections();
    await this.vite?.close();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    await this.viteIsReady;
    if (SERVER_ROUTES.some((route) => request.url?.startsWith(route))) await this.serverIsReady;
    if (this.vite) this.vite.middlewares(request, response);
    else response.writeHead(500, { 'Content-Type': 'text/plain; charset=utf-8' }).end(this.fault);
  }

  private sendFault(): void {
    if (this.fault !== undefined) this.vite?.ws.send({ type: 'error', err: { message: this.fault, stack: '' } });
  }

  private reload(): void {
    clearTimeout(this.reloading);
    this.reloading = setTimeout(() => this.vite?.ws.send({ type: 'full-reload' }), SETTLING_MILLISECONDS);
  }

  private configuration(): object {
    const folder = (path: string): string => join(realpathSync(this.root), path).replaceAll(sep, '/');
    const proxy = { target: this.serverUrl, cookiePathRewrite: '/' };
    const reload = (): void => this.reload();
    const plugin = {
      name: 'ivif-dev',
      enforce: 'post',
      configureServer: (vite: Vite) => {
        vite.watcher.add(folder(FOLDERS.generatedWeb));
        vite.ws.on('connection', () => this.sendFault());
      },
      // Neither the definitions of views nor the plain files of AngularJS can be exchanged in a running page.
      hotUpdate(this: { environment: { moduleGraph: { invalidateModule(module: object): void } } }, update: Update) {
        const isPlain = update.modules.length === 0 && /\.(js|html)$/.test(update.file);
        if (!isPlain && !update.file.startsWith(folder(FOLDERS.generatedWeb))) return undefined;
        for (const module of update.modules) this.environment.moduleGraph.invalidateModule(module);
        reload();
        return [];
      },
    };
    return {
      configFile: ['js', 'mjs', 'ts', 'mts'].map((type) => folder(`vite.config.${type}`)).find(existsSync),
      clearScreen: false,
      plugins: [plugin],
      server: {
        middlewareMode: true,
        ws: { server: this.server },
        cors: false,
        // Not the whole project, which has the database and its password.
        fs: { allow: [FOLDERS.web, FOLDERS.generatedWeb, 'node_modules'].map(folder) },
        proxy: Object.fromEntries(SERVER_ROUTES.map((route) => [route, proxy])),
      },
    };
  }
}
