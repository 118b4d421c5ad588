/** The runtime's own tables, and Flyway's. */
export const RESERVED_TABLES =
  /^(ivif_(account|account_role|counter|role|session|login_failure|preference|schedule|token|token_role|history|encryption_key)|flyway_schema_history|ivif_(migration_progress|new_keys|moving_\d+|schema_history\d*))$/;

/** What MariaDB calls its own indexes, and the reserved tables with theirs. */
export function isReservedIndex(key: string): boolean {
  return (
    ['primary', 'gen_clust_index', 'ivif_history_record'].includes(key) ||
    RESERVED_TABLES.test(key.replace(/_(pkey|pk|s_idx)$/, ''))
  );
}
