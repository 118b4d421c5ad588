import type { RoleRename } from '../../model/access.js';
import type { Dialect } from './dialect.js';

/** The runtime creates its tables after the migrations, so a new database has none yet, and no account to change. */
export function renameRolesSql(renames: RoleRename[], dialect: Dialect): string[] {
  const isChained = renames.some(({ to }) => renames.some(({ from }) => from === to));
  // No role's name has brackets.
  const rounds = isChained
    ? [
        renames.map(({ from }, index) => ({ from, to: `(${index})` })),
        renames.map(({ to }, index) => ({ from: `(${index})`, to })),
      ]
    : [renames];
  const quoted = rounds.flat().map(({ from, to }) => ({ from: dialect.text(from), to: dialect.text(to) }));
  const statements = quoted.flatMap(({ from, to }) => {
    const holders = `select account_name from ivif_account_role where role_name = ${to}`;
    return [
      `delete from ivif_account_role where role_name = ${from} and account_name in (${holders})`,
      `update ivif_account_role set role_name = ${to} where role_name = ${from}`,
      `delete from ivif_role where name = ${from} and exists (select 1 from ivif_role where name = ${to})`,
      `update ivif_role set name = ${to} where name = ${from}`,
    ];
  });
  const ofTokens = quoted.map(
    ({ from, to }) => `update ivif_token_role set role_name = ${to} where role_name = ${from}`,
  );
  return [
    ...dialect.ifTableExists('ivif_account_role', statements),
    ...dialect.ifTableExists('ivif_token_role', ofTokens),
  ];
}
