import { userInfo } from 'node:os';
import { UserError } from '../../support/errors.js';

export interface Address {
  kind: 'postgresql' | 'mariadb';
  host: string;
  port: number;
  database: string;
  user: string;
  password?: string;
  /** The other parameters, none of them secret. */
  parameters: URLSearchParams;
}

const PORTS = { postgresql: 5432, mariadb: 3306 };
const EXAMPLE = 'Write it as postgresql://user@host:port/name or mariadb://user@host:port/name.';

/** No error repeats the source, which may hold a password. */
export function parseAddress(source: string): Address {
  const text = source.trim().replace(/^jdbc:/i, '');
  const kind = /^postgres/i.test(text) ? 'postgresql' : 'mariadb';
  try {
    // JDBC also writes "jdbc:postgresql:name".
    const url = new URL(text.replace(/^(\w+):(?!\/)/, '$1:///'));
    const parameters = new URLSearchParams(url.search);
    const password = decodeURIComponent(url.password) || (parameters.get('password') ?? undefined);
    const user = decodeURIComponent(url.username) || (parameters.get('user') ?? defaultUser(kind));
    for (const name of [...parameters.keys()]) if (/^user$|pass|pwd|secret|token/i.test(name)) parameters.delete(name);
    const database = decodeURIComponent(url.pathname.slice(1));
    // A password with a bare "/" or "?" ends up in these.
    if (/[@/]/.test(database) || url.hash !== '' || [...parameters].flat().some((part) => part.includes('@')))
      throw new TypeError('Not an address');
    if (database === '') throw new UserError(`The address names no database. ${EXAMPLE}`);
    const port = Number(url.port || PORTS[kind]);
    return { kind, host: url.hostname || 'localhost', port, database, user, password, parameters };
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`The database's address cannot be read. ${EXAMPLE}`);
  }
}

export function labelOf({ kind, user, host, port, database }: Address): string {
  return `${kind}://${user}@${host}:${port}/${database}`;
}

/** An IPv6 address stands in brackets only in a URL. */
export function bareHost({ host }: Address): string {
  return host.replace(/^\[|\]$/g, '');
}

export function jdbcUrlOf({ kind, host, port }: Address, database: string, parameters: URLSearchParams): string {
  const query = parameters.toString().replaceAll('%2C', ',').replaceAll('%2F', '/');
  return `jdbc:${kind}://${host}:${port}/${database}${query && `?${query}`}`;
}

function defaultUser(kind: Address['kind']): string {
  return (kind === 'postgresql' ? process.env.PGUSER : undefined) ?? userInfo().username;
}
