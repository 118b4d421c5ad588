import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { atExit } from './environment.js';
import { CLI, temporaryFolder } from './project.js';

export const PASSWORD = 'a password for tests';
/** Has what a server might take for an expression or an escape. */
export const AWKWARD_SECRET = 'Pa$$w0rd ${missing} \\$ \\n';
const SESSION_KEY = randomUUID() + AWKWARD_SECRET;
/** A short-lived JVM finishes sooner without the optimising compiler. */
const SHORT_LIVED = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** Also, npm need not ask the registry about packages that it has. */
const QUICK_BUILD = {
  JDK_JAVA_OPTIONS: SHORT_LIVED.join(' '),
  npm_config_prefer_offline: 'true',
};

export const routeOf = (name) => name[0].toLowerCase() + name.slice(1);

/** Runs Maven in a generated project, and returns its log. */
export function maven(project, ...args) {
  const { status, stdout, stderr } = spawnSync('mvn', ['--batch-mode', '--no-transfer-progress', ...args], {
    cwd: project.root,
    encoding: 'utf8',
    maxBuffer: 1e9,
    env: { ...process.env, ...QUICK_BUILD },
  });
  assert.equal(
    status,
    0,
    (stdout + stderr)
      .split('\n')
      .filter((line) => !/^\s+at /.test(line))
      .slice(-60)
      .join('\n'),
  );
  return stdout;
}

const isWildFly = (project) => JSON.parse(project.read('.yo-rc.json'))['generator-ivif'].server === 'wildfly';

export function build(project, { database = 'h2', web = false } = {}) {
  const server = 'src/main/wildfly/server.yml';
  if (isWildFly(project)) project.write(server, project.read(server).replace(/# (?=user-name:|password:)/g, ''));
  const phase = isWildFly(project) ? 'pre-integration-test' : 'package';
  maven(project, phase, '-Dmaven.test.skip', `-DskipWeb=${!web}`, `-Dquarkus.datasource.db-kind=${database}`);
}

/** Resolves with the first match in what a process prints, and fails if the process ends before. */
export function waitForOutput(child, pattern) {
  let output = '';
  return new Promise((resolve, reject) => {
    const listen = (chunk) => {
      const match = pattern.exec((output += chunk));
      if (match) resolve(match);
    };
    child.stdout.on('data', listen);
    child.stderr.on('data', listen);
    child.on('exit', () => reject(new Error(`The process ended:\n${withoutFrames(output).slice(-5000)}`)));
  });
}

export class Client {
  constructor(url, user = 'admin', password = PASSWORD) {
    this.url = url;
    this.authorization = user
      ? { Authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` }
      : {};
  }

  as(user, password) {
    return new Client(this.url, user, password);
  }

  /** With a body it is a POST. Text and buffers are sent as they are. */
  async request(path, { body, query = {}, headers = {} } = {}) {
    const search = new URLSearchParams(
      Object.entries(query).map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]),
    );
    const response = await fetch(`${this.url}${path.startsWith('/') ? path : `/api/${path}`}?${search}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { ...this.authorization, 'Content-Type': 'application/json', ...headers },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const json = response.headers.get('content-type')?.includes('json') ? JSON.parse(bytes) : undefined;
    const messages = JSON.parse(Buffer.from(response.headers.get('x-ivif-ja-messages') ?? 'W10=', 'base64'));
    return { status: response.status, headers: response.headers, bytes, text: bytes.toString(), json, messages };
  }

  async ok(path, options) {
    const { status, text, json } = await this.request(path, options);
    assert.equal(status, 200, `${path}: ${text}`);
    return json;
  }

  /** A request that must be refused with this status, as problem+json. */
  async refused(status, path, options) {
    const response = await this.request(path, options);
    assert.equal(response.status, status, `${path}: ${response.text}`);
    assert.match(response.headers.get('content-type'), /^application\/problem\+json/);
    assert.equal(response.json.status, status);
    assert.doesNotMatch(response.text, /Exception|\bat [a-z]+\./);
    return response.json;
  }

  search(grid, body = {}) {
    return this.ok(`${grid}/search`, { body });
  }

  async rows(grid, filter = {}) {
    return (await this.search(grid, { filter, limit: 1000 })).results;
  }

  save(view, rows, filter) {
    return this.ok(`${view}/save`, { body: rows, query: filter && { filter } });
  }

  async create(view, row, filter) {
    return (await this.save(view, [row], filter))[0];
  }

  load(form, key) {
    return this.ok(`${form}/load`, { query: { key } });
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

function quarkusLaunch({ url, user, password }) {
  return {
    args: ['-jar', 'target/quarkus-app/quarkus-run.jar'],
    env: {
      QUARKUS_HTTP_HOST: '127.0.0.1',
      QUARKUS_HTTP_PORT: '0',
      QUARKUS_DATASOURCE_JDBC_URL: url,
      QUARKUS_DATASOURCE_USERNAME: user,
      QUARKUS_DATASOURCE_PASSWORD: password,
    },
    ready: async (child) => (await waitForOutput(child, /Listening on: (http:\S+:\d+)\s/))[1],
  };
}

async function wildFlyLaunch(project, { kind, url, user, password }) {
  const port = await freePort();
  // Each instance needs a folder of its own to work in.
  const base = temporaryFolder();
  cpSync(project.path('target/wildfly/standalone/configuration'), join(base, 'configuration'), { recursive: true });
  return {
    args: ['@src/main/wildfly/java.args', `-Djboss.http.port=${port}`, `-Djboss.server.base.dir=${base}`],
    env: {
      IVIF_DATABASE_KIND: kind,
      // WildFly takes no empty password, but the drivers do.
      IVIF_DATABASE_URL: password ? url : `${url}?password=`,
      IVIF_DATABASE_USER: user,
      IVIF_DATABASE_PASSWORD: password || undefined,
    },
    async ready(child) {
      const { 0: code, input } = await waitForOutput(child, /WFLYSRV002[56]/);
      if (code === 'WFLYSRV0025') return `http://127.0.0.1:${port}`;
      child.kill('SIGKILL');
      throw new Error(
        `The application was not deployed:\n${withoutFrames(input)
          .replace(/^(.* INFO |\s*java:|$).*\n/gm, '')
          .slice(0, 5000)}`,
      );
    },
  };
}

/** Starts a built project on a free port, in a zone far from UTC so that a date that slips shows. */
export async function start(project, database, env = {}) {
  const launch = isWildFly(project) ? await wildFlyLaunch(project, database) : quarkusLaunch(database);
  const child = spawn('java', [...SHORT_LIVED, '-Duser.timezone=Pacific/Auckland', ...launch.args], {
    cwd: project.root,
    env: { ...process.env, ...launch.env, IVIF_ADMIN_PASSWORD: PASSWORD, IVIF_SESSION_KEY: SESSION_KEY, ...env },
  });
  atExit(() => child.kill('SIGKILL'));
  const log = [];
  child.stdout.on('data', (chunk) => log.push(chunk));
  const url = await launch.ready(child);
  const stop = async () =>
    child.exitCode === null && child.signalCode === null && child.kill() && (await once(child, 'exit'));
  return { url, admin: new Client(url, 'admin', env.IVIF_ADMIN_PASSWORD), stop, takeLog: () => log.splice(0).join('') };
}

/** Starts a project with "ivif run", as a user would. The password is the one that it prints. */
export async function ivifRun(project, env = QUICK_BUILD) {
  const child = spawn(process.execPath, [CLI, 'run', '--port', await freePort()], {
    cwd: project.root,
    env: { ...process.env, ...env, IVIF_ADMIN_PASSWORD: '' },
  });
  atExit(() => child.kill());
  const [, url, password] = await waitForOutput(child, /Running at (\S+)\nLog in as admin, with the password (.+)\n/);
  const log = [];
  child.stdout.on('data', (chunk) => log.push(chunk));
  const stop = async () => child.exitCode ?? (child.kill('SIGINT'), (await once(child, 'exit'))[0]);
  return { url, password, stop, takeLog: () => log.splice(0).join('') };
}

/** After a test of this suite fails, prints what the server logged during it. */
export function showLogOnFailure(currentApp) {
  afterEach(function () {
    const log = currentApp()?.takeLog?.() ?? '';
    if (this.currentTest.state === 'failed') console.log(withoutFrames(log).slice(-3000));
  });
}

function withoutFrames(log) {
  return log.replace(/^\s+at (?!(\S+\/)?com\.(acme|iorga)).*\n/gm, '');
}
