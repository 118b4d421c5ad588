package com.iorga.ivif.ja.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/** The logins of browsers. They are in the database, so that a logout on one instance ends the login on all. */
@ApplicationScoped
public class Sessions {

    private static final Duration LONGEST = Duration.ofDays(30);
    private static final int TOKEN_BYTES = 24;

    @Inject
    AccountTables tables;

    /** Returns the token that the browser keeps. The database has only its hash. */
    public String open(String account) {
        String token = Secrets.random(TOKEN_BYTES);
        tables.run("delete from ivif_session where opened_at < ?", oldest());
        tables.run("insert into ivif_session (id, account_name, opened_at) values (?, ?, ?)", Secrets.digest(token), account, System.currentTimeMillis());
        return token;
    }

    public boolean isOpen(String token, String account) {
        return tables.run("select account_name from ivif_session where id = ? and opened_at >= ?", Secrets.digest(token), oldest()).contains(List.of(account));
    }

    /** The rows that a query on the account {@code a} gives for the owner of an open login. */
    List<List<String>> ownerOf(String token, String select) {
        return tables.run(select + " join ivif_session s on s.account_name = a.name where s.id = ? and s.opened_at >= ?", Secrets.digest(token), oldest());
    }

    public void close(String token) {
        tables.run("delete from ivif_session where id = ?", Secrets.digest(token));
    }

    /** Ends every login of an account but that of {@code keptToken}. */
    void closeOthers(String account, String keptToken) {
        tables.run("delete from ivif_session where account_name = ? and id <> ?", account, Secrets.digest(keptToken));
    }

    private static long oldest() {
        return System.currentTimeMillis() - LONGEST.toMillis();
    }
}
