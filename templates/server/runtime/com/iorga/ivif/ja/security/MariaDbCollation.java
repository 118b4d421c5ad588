package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.database.OwnTables;
import java.util.List;

/** Makes the tables of accounts hold any name, and tell names apart, whatever a MariaDB database's own defaults are. */
final class MariaDbCollation {

    private static final List<String> REFERRING = List.of("ivif_account_role", "ivif_session");
    /** Converted last, so that it tells whether the others are done. */
    private static final String LAST = "ivif_login_failure";

    private MariaDbCollation() {}

    /** Converts tables that were created with the database's defaults. It can run again after a failure. */
    static void correct(AccountTables tables) {
        String collation = "select table_collation from information_schema.tables"
                + " where table_schema = database() and table_name = ?";
        if (tables.run(collation, LAST).contains(List.of(OwnTables.MARIADB_COLLATION))) {
            return;
        }
        for (String table : REFERRING) {
            release(tables, table);
        }
        for (String table : List.of("ivif_account", "ivif_role", "ivif_account_role", "ivif_session")) {
            tables.run("alter table " + table + " convert to" + OwnTables.MARIADB_EXACT_TEXT);
        }
        for (String table : REFERRING) {
            tables.run("alter table " + table + " add constraint fk_" + table + " foreign key if not exists"
                    + " (account_name) references ivif_account (name) on delete cascade");
        }
        tables.run("alter table " + LAST + " convert to" + OwnTables.MARIADB_EXACT_TEXT);
    }

    /** No collation changes under a foreign key, and a row that spells its account otherwise would lose it. */
    private static void release(AccountTables tables, String table) {
        String keys = "select constraint_name from information_schema.referential_constraints"
                + " where constraint_schema = database() and table_name = ?";
        for (List<String> key : tables.run(keys, table)) {
            tables.run("alter table " + table + " drop foreign key if exists `" + key.get(0) + "`");
        }
        tables.run("update " + table + " r join ivif_account a on r.account_name = a.name set r.account_name = a.name");
    }
}
