import type { Server } from '../../cartridges/cartridge.js';
import { simpleName } from '../../support/names.js';
import type { Names } from './conversions.js';

/** What converted code may still have that no longer works, by the topic that docs/adopting.md gives it. */
const OUTDATED: Record<string, RegExp> = {
  dates: /\bjava\.(util\.(Date|Calendar)|sql\.Timestamp)\b/,
  subqueries: /\bJPASubQuery\b|\bJPAQuery\b[^]*\.(exists|notExists)\(\)/,
  'rows built by hand': /\bnew \w+SearchResult\((?!\))|constructor\(\s*[\w.]+SearchResult\.class/,
  'the order of a search': /\bapplyQueryAndFiltersAndSorting\b[^]*\.orderBy\(/,
  roles: /@Produces\s+(\w+\s+)?@CurrentRoles|@CurrentRoles\s+(\w+\s+)?@Produces/,
  'the entity manager': /@Produces[^;{]*\bEntityManager\b|\bunitName\s*=/,
  "IVIF's internals":
    /\b(HeaderUtil|SecurityWS|(Functional|Global|OptimisticLock|EJBTransactionRollback)ExceptionMapper|getMessage(Template|Parameters))\b|\bivif\.ja\.\w*UserType\b|BaseWS\.\w+SaveParam\b|\bBaseWS\.Open|\bfilter\.open[A-Z]|\bextends\s+\w+BaseWS\b/,
  'Jackson 1': /\b(Des|S)erializationConfig\.Feature\b|\bJsonSerialize\.Inclusion\b/,
  'RESTEasy 2': /\borg\.jboss\.resteasy\.(spi|core|annotations\.interception)\b/,
  'the REST application': /@ApplicationPath\b/,
  'old descriptors': /java\.sun\.com\/xml\/ns|<datasources\b/,
};

export function outdatedIn(path: string, code: string, names: Names, server: Server): string[] {
  return [
    ...Object.keys(OUTDATED).filter((topic) => OUTDATED[topic]?.test(code)),
    ...(server === 'quarkus' && /\bjakarta\.ejb\b/.test(code) ? ['EJBs'] : []),
    ...(isStrayService(path, code, names) ? ['services'] : []),
  ];
}

/** A subclass of an entity's generated service that is not its service, or the other way round. */
function isStrayService(path: string, code: string, { basePackage, entities }: Names): boolean {
  const className = path.replace(/^src\/\w+\/java\/|\.java$/g, '').replaceAll('/', '.');
  const extended = new RegExp(
    `\\bclass\\s+${simpleName(className).replace(/\W/g, '\\$&')}\\s+extends\\s+([\\w.]+)BaseService\\b`,
  ).exec(code)?.[1];
  const own = entities.find((entity) => className === `${basePackage}.service.${entity}Service`);
  return own !== entities.find((entity) => entity === simpleName(extended ?? ''));
}
