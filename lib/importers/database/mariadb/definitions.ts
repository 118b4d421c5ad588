import { mariadb } from '../../../cartridges/migrations/mariadb.js';
import type { Connection, Definition } from '../catalogue.js';
import { inOrderOfUse } from '../order.js';

const VIEWS = `select table_name as name, view_definition as query from information_schema.views
  where table_schema = ? and view_definition <> '' order by table_name`;

const ROUTINES = `select routine_name as name, routine_type as type from information_schema.routines
  where routine_schema = ? and routine_type in ('FUNCTION', 'PROCEDURE') and routine_definition is not null order by routine_name`;

const TRIGGERS = `select trigger_name as name, event_object_table as owner, action_statement as body,
    concat(action_timing, ' ', event_manipulation) as event
  from information_schema.triggers where trigger_schema = ? and action_statement is not null order by action_order, trigger_name`;

const FOREIGN_KEY = /^ {2}(CONSTRAINT `.*?` FOREIGN KEY) (.* REFERENCES (`.*?`) \(.*?),?$/;

export function backquoted(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

/** The schema in MariaDB's own words, and for each table the statement as the server shows it. */
export async function readDefinitions(
  connection: Connection,
  schema: string,
  all: { name: string; type: string }[],
): Promise<{ definitions: Definition[]; created: Map<string, string> }> {
  const local = (sql: string): string => sql.replaceAll(`${backquoted(schema)}.`, '');
  const show = async (kind: string, name: string): Promise<string> => {
    const [row = {}] = await connection.rows<Record<string, string>>(`show create ${kind} ${backquoted(name)}`);
    const sql = Object.entries(row).find(([heading]) => heading.startsWith('Create '))?.[1] ?? '';
    return local(sql).replace(/^CREATE (?:DEFINER=\S+ )?(\w+) /, 'CREATE $1 IF NOT EXISTS ');
  };
  // A body has semicolons of its own.
  const whole = (sql: string): string => `execute immediate ${mariadb.text(sql)}`;

  const definitions: Definition[] = [];
  const created = new Map<string, string>();
  for (const { name, type } of all)
    if (type === 'SEQUENCE') definitions.push({ sql: await show('sequence', name), needs: [] });
    else if (type !== 'VIEW') created.set(name, await show('table', name));
  for (const { name, type } of await connection.rows<{ name: string; type: string }>(ROUTINES, [schema]))
    definitions.push({ sql: whole(await show(type, name)), needs: [] });

  const views = await connection.rows<{ name: string; query: string }>(VIEWS, [schema]);
  const usedBy = ({ query }: (typeof views)[number]): string[] => [
    ...all.map(({ name }) => name).filter((name) => query.includes(`${backquoted(schema)}.${backquoted(name)}`)),
    ...(local(query).match(/(?<=(?:from|join) \(*)`[^`]+`\.`[^`]+`/g) ?? []),
  ];
  const triggers = await connection.rows<{ name: string; owner: string; body: string; event: string }>(TRIGGERS, [
    schema,
  ]);
  definitions.push(
    ...[...created].map(([owner, sql]) => ({ sql: withoutForeignKeys(sql), owner, needs: [] })),
    ...[...created].flatMap(([owner, sql]) => foreignKeysIn(owner, sql)),
    ...inOrderOfUse(views, (view) => views.filter(({ name }) => usedBy(view).includes(name))).map((view) => ({
      sql: `create view if not exists ${backquoted(view.name)} as ${local(view.query)}`,
      owner: view.name,
      needs: usedBy(view),
    })),
    ...triggers.map(({ name, owner, body, event }) => ({
      sql: whole(
        `create trigger if not exists ${backquoted(name)} ${event} on ${backquoted(owner)} for each row ${local(body)}`,
      ),
      owner,
      needs: [],
    })),
  );
  return { definitions, created };
}

function withoutForeignKeys(sql: string): string {
  return sql
    .split('\n')
    .filter((line) => !FOREIGN_KEY.test(line))
    .join('\n')
    .replace(/,(\n\) ENGINE)/, '$1')
    .replace(/(\n\) ENGINE=\w+) AUTO_INCREMENT=\d+/, '$1');
}

function foreignKeysIn(owner: string, sql: string): Definition[] {
  return sql.split('\n').flatMap((line) => {
    const [, head, rest = '', target = ''] = FOREIGN_KEY.exec(line) ?? [];
    const needs = [target.slice(1, -1).replaceAll('``', '`')];
    return head ? [{ sql: `alter table ${backquoted(owner)} add ${head} IF NOT EXISTS ${rest}`, owner, needs }] : [];
  });
}
