// Runs the steps of the Dockerfile and of the workflow on this machine, with folders in the place of images.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, statSync } from 'node:fs';
import { basename, delimiter, dirname, join, relative } from 'node:path';
import { load } from 'js-yaml';
import { Client, freePort, PASSWORD, waitForOutput } from '../support/application.js';
import { createDatabase } from '../support/databases.js';
import { atExit, THOROUGH } from '../support/environment.js';
import { CLI, Project, temporaryFolder } from '../support/project.js';

const IS_ROOT = process.getuid?.() === 0;
const shell = (command, cwd, env) => execFileSync('sh', ['-ec', command], { cwd, env: { ...process.env, ...env } });

function buildImage(project) {
  const ignored = project.read('.dockerignore').trim().split('\n');
  const stages = {};
  let image;
  for (const [, instruction, rest] of project.read('Dockerfile').matchAll(/^([A-Z]+) (.*)/gm)) {
    const flags = Object.fromEntries(
      [...rest.matchAll(/(?<=^(?:--\S+ )*)--(\w+)=(\S+)/g)].map(([, name, value]) => [name, value]),
    );
    const text = rest.replace(/^(--\S+ )*/, '');
    if (instruction === 'FROM')
      chmodSync((image = stages[text.split(' AS ')[1]] = { root: temporaryFolder() }).root, 0o755);
    else if (instruction === 'WORKDIR') mkdirSync((image.folder = join(image.root, text)));
    else if (instruction === 'RUN' && !text.startsWith('useradd'))
      shell(IS_ROOT ? text : text.replace(/ && chown.*/, ''), image.folder);
    else if (instruction === 'COPY') {
      const [to, ...sources] = text.split(' ').reverse();
      for (const source of sources.map((each) => join(flags.from ? stages[flags.from].root : project.root, each))) {
        const target = join(image.folder, to, statSync(source).isFile() ? basename(source) : '');
        const filter = (path) => flags.from !== undefined || !ignored.includes(relative(project.root, path));
        cpSync(source, target, { recursive: true, filter });
        if (flags.chown && IS_ROOT) execFileSync('chown', ['-R', flags.chown, target]);
      }
    } else image[instruction] = text;
  }
  return image;
}

for (const server of THOROUGH ? ['quarkus', 'wildfly'] : [])
  describe(`Shipping, on ${server}`, () => {
    let project;
    before(() => {
      project = Project.create('--server', server, '--database', 'postgresql', '--shipping', '--monitoring');
      project.ok('entity', 'Book', '--field', 'title:string');
    });

    it('builds the image, which runs without root, logs JSON and serves metrics', async function () {
      const image = buildImage(project);
      const { url, user, password } = createDatabase(this, 'postgresql');
      const [port, management] = [await freePort(), await freePort()];
      const given = {
        URL: password ? url : `${url}?password=`,
        USER: user,
        PASSWORD: password || 'none',
        KEY: 'k'.repeat(32),
      };
      const names = Object.keys(load(project.read('compose.yaml')).services.application.environment);
      const env = Object.fromEntries(names.map((name) => [name, given[/URL|USER|PASSWORD|KEY/.exec(name)[0]]]));
      const [command, ...args] = JSON.parse(image.CMD.replace('0.0.0.0', '127.0.0.1'));
      const ports =
        server === 'wildfly' ? [`-Djboss.http.port=${port}`, `-Djboss.management.http.port=${management}`] : [];
      const child = spawn(command, [...args, ...ports], {
        cwd: image.folder,
        uid: IS_ROOT ? Number(image.USER) : undefined,
        env: {
          PATH: process.env.PATH,
          ...env,
          IVIF_ADMIN_PASSWORD: PASSWORD,
          QUARKUS_HTTP_HOST: '127.0.0.1',
          QUARKUS_HTTP_PORT: port,
        },
      });
      atExit(() => child.kill('SIGKILL'));
      let log = '';
      child.stdout.on('data', (chunk) => (log += chunk));
      const [line] = await waitForOutput(child, /^.*(Installed features|WFLYSRV002[56]).*\n/m);
      assert.equal(JSON.parse(line).level, 'INFO', log);

      const admin = new Client(`http://127.0.0.1:${port}`);
      assert.equal((await admin.create('bookGrid', { title: 'Emma' })).title, 'Emma');
      assert.match((await admin.request('/')).text, /assets\/index/);
      const metrics =
        server === 'wildfly'
          ? new Client(`http://127.0.0.1:${management}`, '').request('/metrics')
          : admin.request('/q/metrics');
      assert.match(
        (await metrics).text,
        /^(http_server_requests_seconds_count|wildfly_undertow_request_count_total)\{.*\} [1-9]/m,
      );
      if (server === 'quarkus') assert.equal((await admin.as('').request('/q/metrics')).status, 401);
      child.kill();
      await once(child, 'exit');
    });

    it('passes the steps of the workflow, until the model changes without a generation', () => {
      const tools = new Project();
      tools.write('ivif', `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
      chmodSync(tools.path('ivif'), 0o755);
      const env = { PATH: [tools.root, dirname(process.execPath), process.env.PATH].join(delimiter) };
      const { steps } = load(project.read('.github/workflows/build.yml')).jobs.build;
      const [install, ...others] = steps.flatMap(({ run }) => run ?? []);
      assert.throws(() => shell(install, project.root, { IVIF_PACKAGE: '' }), /Set this variable of the repository/);
      for (const command of others) shell(command, project.root, env);
      project.replace('src/main/ivif/entities/Book.xml', '"title"', '"heading"');
      assert.throws(() => others.forEach((command) => shell(command, project.root, env)), /ivif generate --check/);
    });
  });
