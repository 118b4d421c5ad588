import assert from 'node:assert/strict';
import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as pause } from 'node:timers/promises';
import { PASSWORD } from '../../support/application.js';

const EXPORTED_ROWS = 30_000;

const DROP_CONNECTIONS = {
  postgresql: ({ query }) =>
    query(`select count(pg_terminate_backend(pid, 10000)) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()`),
  mariadb({ query }) {
    const ids = query('select id from information_schema.processlist where db = database() and id <> connection_id()');
    query(ids.replace(/\d+/g, 'kill $&;'));
    return ids.split('\n').length;
  },
};

/** The tables of accounts as they were created with the defaults of the database. */
const LATIN1_ACCOUNTS = `drop table ivif_token_role, ivif_token, ivif_session, ivif_account_role, ivif_login_failure;
  delete from ivif_account where name not in ('admin', 'agent');
  alter table ivif_account convert to character set latin1;
  create table ivif_account_role (account_name varchar(100) not null, role_name varchar(100) not null,
    primary key (account_name, role_name), foreign key (account_name) references ivif_account (name) on delete cascade);
  create table ivif_session (id varchar(64) not null primary key, account_name varchar(100) not null,
    opened_at bigint not null, foreign key (account_name) references ivif_account (name) on delete cascade);
  create table ivif_login_failure (id varchar(36) not null primary key, name_hash varchar(64) not null,
    failed_at bigint not null);
  insert into ivif_account_role values ('AGENT', 'agent')`;

/** These come last: they stop the application. */
export function describeOperation(app, kind) {
  describe('in operation', () => {
    const open = (path, options = {}) =>
      request(`${app.url}/api/${path}`, {
        agent: false,
        ...options,
        headers: { ...app.admin.authorization, ...options.headers },
      });

    it('describes its routes only after a login', async () => {
      assert.equal((await app.admin.as(null).request('/q/openapi')).status, 401);
    });

    if (kind in DROP_CONNECTIONS)
      it('fails no request after the database has dropped its connections', async () => {
        const searchAtOnce = () => Promise.all(Array.from({ length: 8 }, () => app.admin.search('leadGrid')));
        await searchAtOnce();
        assert.ok(DROP_CONNECTIONS[kind](app.database) > 0);
        await searchAtOnce();
      });

    // The URL of this database gives a reader one second, where MariaDB's default is a minute.
    if (kind === 'mariadb')
      it('exports every row to a client that pauses', async () => {
        app.database.query(`insert into \`Lead\` (id, name, \`_utf8\`)
          select -cast(seq as signed), concat('paused ', seq, repeat('🍎', 240)), repeat('🍐', 255)
          from seq_1_to_${EXPORTED_ROWS}`);
        const search = encodeURIComponent(JSON.stringify({ filter: { name: 'paused' } }));
        const [response] = await once(open(`leadGrid/export?search=${search}`).end(), 'response');
        await pause(4000);
        assert.equal((await text(response)).split('\r\n').length, EXPORTED_ROWS + 2);
      });

    it('finishes a save that runs at SIGTERM', async () => {
      const body = JSON.stringify([{ name: 'last words' }]);
      const headers = { 'Content-Type': 'application/json', 'Content-Length': body.length, Expect: '100-continue' };
      const saving = open('leadGrid/save', { method: 'POST', headers });
      const answered = once(saving, 'response');
      await once(saving, 'continue');
      await app.admin.search('leadGrid', { limit: 1 });

      const stopped = app.stop();
      await pause(1500);
      saving.end(body);
      const [response] = await answered;
      assert.match(`${response.statusCode} ${await text(response)}`, /^200 .*last words/);
      await stopped;
    });

    if (kind === 'mariadb' && app.server === 'quarkus')
      it('converts tables of accounts that are in latin1, with their rows', async () => {
        app.database.query(LATIN1_ACCOUNTS);
        await app.start();
        assert.deepEqual(await app.admin.as('agent', PASSWORD).ok('security/currentRoles'), ['agent']);
        await app.admin.ok('security/accounts/save', { body: { name: 'Łucja', isNew: true, password: PASSWORD } });
        await app.admin.ok('security/accounts/delete', { body: { name: 'agent' } });
        assert.equal(app.database.query("select count(*) from ivif_account_role where account_name = 'agent'"), '0');
      });
  });
}
