package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.database.OwnTables;
import com.iorga.ivif.ja.preferences.Preferences;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** The tables of accounts, with their roles, logins, tokens and preferences. */
@ApplicationScoped
public class AccountTables {

    private static final List<String> DEFINITIONS = List.of(
            "ivif_account (name varchar(100) not null primary key, password_hash varchar(255) not null,"
                    + " disabled smallint default 0 not null, manages_accounts smallint default 0 not null)",
            "ivif_role (name varchar(100) not null primary key)",
            "ivif_account_role (account_name varchar(100) not null, role_name varchar(100) not null,"
                    + " primary key (account_name, role_name),"
                    + " foreign key (account_name) references ivif_account (name) on delete cascade)",
            "ivif_session (id varchar(64) not null primary key, account_name varchar(100) not null,"
                    + " opened_at bigint not null, foreign key (account_name) references ivif_account (name) on delete cascade)",
            "ivif_login_failure (id varchar(36) not null primary key, name_hash varchar(64) not null,"
                    + " failed_at bigint not null)");
    private static final List<String> OF_TOKENS = List.of(
            "ivif_token (id varchar(36) not null primary key, secret_hash varchar(64) not null unique,"
                    + " account_name varchar(100) not null, name varchar(200) not null, created_at bigint not null,"
                    + " expires_at bigint, used_at bigint,"
                    + " foreign key (account_name) references ivif_account (name) on delete cascade)",
            "ivif_token_role (token_id varchar(36) not null, role_name varchar(100) not null,"
                    + " foreign key (token_id) references ivif_token (id) on delete cascade)");

    @Inject
    OwnTables tables;

    void create() {
        DEFINITIONS.forEach(tables::create);
        if (tables.isMariaDb()) {
            MariaDbCollation.correct(this);
        }
        // Their foreign key needs the corrected collation.
        OF_TOKENS.forEach(tables::create);
        tables.create(Preferences.TABLE);
    }

    List<List<String>> run(String sql, Object... values) {
        return tables.run(sql, values);
    }
}
