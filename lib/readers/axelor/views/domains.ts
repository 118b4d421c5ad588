import type { Text } from '../../../diagnostics/source.js';
import type { EntityDeclaration } from '../../../model/declarations.js';
import { getOrAdd } from '../../../support/collections.js';
import type { XmlElement } from '../../xml/parse.js';
import { type EntityIndex, fullName } from '../entity-index.js';
import { replaced, withoutArchived } from '../queries.js';
import { childrenOf, textOf, valueOf } from './elements.js';

const TEXT = /'(?:[^']|'')*'/.source;

/**
 * The `<domain>` of an action as the condition of a grid. Parameters with a fixed value are written into it. One that
 * needs a script stays, and the check then leaves the grid out, which is better than showing too many rows.
 */
export function conditionOf(action: XmlElement, entity: EntityDeclaration, entities: EntityIndex): Text | undefined {
  const [domain] = childrenOf(action, 'domain');
  if (!domain?.inner || !domain.text.trim()) return undefined;
  const written = { value: domain.text, span: domain.inner };
  const current = entities.fieldsOf(entity).has('archived') ? written : withoutArchived(written);
  const bound = replaced(
    current,
    new RegExp(`${TEXT}|:(\\w+)(?![\\w.]|\\s+(?:not\\s+)?(?:member|in)\\b)`, 'gi'),
    ([whole, name]) => {
      const given = childrenOf(action, 'context').filter((context) => valueOf(context, 'name') === name);
      const [context] = given;
      if (name?.startsWith('__')) return variable(name) ?? whole;
      if (!context || given.length > 1 || textOf(context, 'if')) return whole;
      return fixedValue(valueOf(context, 'expr') ?? '', entities) ?? whole;
    },
  );
  if (!/\w\[\]/.test(bound.value))
    return replaced(bound, new RegExp(`${TEXT}|\\b(self)\\b`, 'g'), ([whole, self]) => (self ? '$record' : whole));

  // `self.tags[].code` asks for any item. In a subquery, the join does not repeat the row for each.
  const joins = new Map<string, string>();
  const joined = replaced(bound, /self(?:\.\w+(?:\[\])?)*\[\]/g, ([path]) =>
    path
      .split('[]')
      .slice(0, -1)
      .reduce((holder, step) => getOrAdd(joins, holder + step, () => `item${joins.size + 1}`), ''),
  );
  const from = [`${fullName(entity)} self`, ...[...joins].map(([path, alias]) => `left join ${path} ${alias}`)];
  return replaced(joined, /^|$/g, ({ index }) =>
    index === 0 ? `$record.id in (select self.id from ${from.join(' ')} where ` : ')',
  );
}

/** A value goes in as text, which the check converts to the type of the field that it is compared with. */
function fixedValue(expression: string, entities: EntityIndex): string | undefined {
  const quoted = (value: string): string => `'${value.replaceAll("'", "''")}'`;
  const [, evaluated, braced] = /^eval\s*:(.*)$|^#\{(.*)\}$/s.exec(expression) ?? [];
  const script = (evaluated ?? braced)?.trim();
  if (script === undefined) return /^(call|action|select(-all)?)\s*:/.test(expression) ? undefined : quoted(expression);
  if (/^__(date|user)__/.test(script)) return variable(script);
  const items = (/^\[(.+)\]$/s.exec(script)?.[1]?.split(',') ?? [script]).map((item) => {
    const [, plain, single, double] = /^(?:(true|false|-?[\d.]+)|'([^'\\]*)'|"([^"\\$]*)")$/.exec(item.trim()) ?? [];
    return plain ?? single ?? double ?? constantValue(item.trim(), entities);
  });
  return items.every((item) => item !== undefined) ? items.map(quoted).join(', ') : undefined;
}

/** `__date__`, or `__user__` with or without a path. The user is the record whose `code` is the name of the account. */
function variable(script: string): string | undefined {
  if (script === '__date__') return 'current_date';
  const path = /^__user__((?:\??\.\w+)*)$/.exec(script)?.[1]?.replaceAll('?', '');
  return path === undefined ? undefined : `(select me${path} from com.axelor.auth.db.User me where me.code = $user)`;
}

/** `__repo__(Order).DRAFT`, or `com.example.db.repo.OrderRepository.DRAFT`. */
function constantValue(script: string, entities: EntityIndex): string | undefined {
  const [, called, named, name] = /^(?:__repo__\(([\w.]+)\)|(?:\w+\.)*(\w+)Repository)\.(\w+)$/.exec(script) ?? [];
  return entities.find(called ?? named)?.constants.find((constant) => constant.name.value === name)?.value.value;
}
