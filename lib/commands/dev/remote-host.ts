import { FOLDERS } from '../../cartridges/cartridge.js';
import { readFromDisk } from '../../workspace/disk.js';
import type { Project } from '../../workspace/project.js';

/** The host of the project's database, if its settings name another machine than this. */
export function remoteHost({ root, settings }: Project): string | undefined {
  const stated = (path: string, pattern: RegExp): string | undefined =>
    [...(readFromDisk(root, path)?.toString() ?? '').matchAll(pattern)].at(-1)?.[1];
  const properties = `${FOLDERS.resources}/application.properties`;
  const url =
    settings.server === 'wildfly'
      ? (process.env.IVIF_DATABASE_URL ?? stated('src/main/wildfly/server.yml', /^\s*connection-url:(.*)/gm))
      : (process.env.QUARKUS_DATASOURCE_JDBC_URL ??
        stated('.env', /^QUARKUS_DATASOURCE_JDBC_URL\s*=(.*)/gm) ??
        stated(properties, /^%dev\.quarkus\.datasource\.jdbc\.url\s*=(.*)/gm) ??
        stated(properties, /^quarkus\.datasource\.jdbc\.url\s*=(.*)/gm));
  const expanded = url?.replace(
    /\$\{(?:env\.)?(\w+):?([^}]*)\}/g,
    (_, name: string, otherwise: string) => process.env[name] ?? otherwise,
  );
  const host = /jdbc:[\w:]+:\/\/(\[[^\]]*\]|[^:/;?]*)/.exec(expanded ?? '')?.[1];
  return host && !/^(localhost|127(\.\d+){3}|\[::1\])$/i.test(host) ? host : undefined;
}
