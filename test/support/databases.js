import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { atExit, need } from './environment.js';
import { temporaryFolder } from './project.js';

const { PGUSER = 'postgres', PGPASSWORD = '', MARIADB_USER = 'root', MYSQL_PWD = '' } = process.env;

const SERVERS = {
  postgresql: {
    port: process.env.PGPORT ?? 5432,
    user: PGUSER,
    password: PGPASSWORD,
    client: (sql, database = 'postgres') => [
      'psql',
      ['-h', '127.0.0.1', '-U', PGUSER, '-wAtq', '-v', 'ON_ERROR_STOP=1', '-d', database, '-c', sql],
    ],
    create: (name) => `create database ${name} encoding 'UTF8' lc_collate 'C' template template0`,
    drop: (name) => `drop database if exists ${name} with (force)`,
  },
  mariadb: {
    port: process.env.MYSQL_TCP_PORT ?? 3306,
    user: MARIADB_USER,
    password: MYSQL_PWD,
    client: (sql, database) => [
      'mariadb',
      [
        '-h',
        '127.0.0.1',
        '-u',
        MARIADB_USER,
        '--default-character-set=utf8mb4',
        '-Nse',
        sql,
        ...(database ? [database] : []),
      ],
    ],
    create: (name) => `create database ${name}`,
    drop: (name) => `drop database if exists ${name}`,
  },
};

export const DATABASE_KINDS = ['h2', ...Object.keys(SERVERS)];

function run(server, sql, database) {
  return spawnSync(...server.client(sql, database), { encoding: 'utf8' });
}

/** An empty database of its own, dropped when the tests end. */
export function createDatabase(context, kind) {
  if (kind === 'h2')
    return {
      kind,
      url: `jdbc:h2:file:${join(temporaryFolder(), 'db')};LOCK_TIMEOUT=10000`,
      user: 'sa',
      password: 'sa',
    };
  const server = SERVERS[kind];
  const name = `ivif_test_${randomBytes(6).toString('hex')}`;
  need(context, run(server, server.create(name)).status === 0, `${kind} on this machine`);
  atExit(() => run(server, server.drop(name)));
  const query = (sql) => {
    const { status, stdout, stderr } = run(server, sql, name);
    assert.equal(status, 0, stderr);
    return stdout.trim();
  };
  return {
    kind,
    url: `jdbc:${kind}://127.0.0.1:${server.port}/${name}`,
    user: server.user,
    password: server.password,
    query,
  };
}

/** Gives a MariaDB database what its owner might: latin1, a user with any password, and little patience with readers. */
export function asIfHosted(database, password) {
  const user = database.url.split('/').at(-1);
  const accounts = `${user}@localhost, ${user}@'%'`;
  const identified = accounts.replace(/,|$/g, (end) => ` identified by '${password.replaceAll('\\', '\\\\')}'${end}`);
  database.query(
    `alter database character set latin1; create user ${identified}; grant all on ${user}.* to ${accounts}`,
  );
  atExit(() => run(SERVERS.mariadb, `drop user if exists ${accounts}`));
  return { ...database, user, password, url: `${database.url}?sessionVariables=net_write_timeout=1` };
}
