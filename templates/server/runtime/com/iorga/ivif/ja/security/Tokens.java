package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.security.Accounts.Account;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;

/** The API tokens of accounts. The database has only their hashes. */
@ApplicationScoped
public class Tokens {

    /** It tells these tokens from those of an OpenID Connect provider, and lets a scanner find one that has leaked. */
    private static final String PREFIX = "ivif_";
    private static final String BEARER = "Bearer ";
    private static final int SECRET_BYTES = 33;
    /** So that a busy script does not write at every request. */
    private static final Duration USE_NOTED_AFTER = Duration.ofMinutes(1);

    /** The times are in ISO 8601. {@code expires} and {@code lastUsed} can be null. */
    public record Token(String id, String name, Set<String> roles, String created, String expires, String lastUsed) {}

    /** The only time that the secret is known. */
    public record Issued(String id, String token) {}

    @Inject
    AccountTables tables;

    @Inject
    Accounts accounts;

    /** The token in the value of an Authorization header, which may be null. */
    public static Optional<String> secretIn(String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).trim())
                .filter(secret -> secret.startsWith(PREFIX));
    }

    /** Without {@code expires}, the token holds until it is revoked. */
    @Transactional
    public Issued issue(String account, String name, Collection<String> roles, Instant expires) {
        Issued issued = new Issued(UUID.randomUUID().toString(), PREFIX + Secrets.random(SECRET_BYTES));
        tables.run("insert into ivif_token (id, secret_hash, account_name, name, created_at, expires_at)"
                + " values (?, ?, ?, ?, ?, ?)", issued.id(), Secrets.digest(issued.token()), account, name,
                System.currentTimeMillis(), expires == null ? null : expires.toEpochMilli());
        for (String role : new TreeSet<>(roles)) {
            tables.run("insert into ivif_token_role (token_id, role_name) values (?, ?)", issued.id(), role);
        }
        return issued;
    }

    /** The newest come first. */
    public List<Token> of(String account) {
        return tables.run("select id, name, created_at, expires_at, used_at from ivif_token where account_name = ?"
                + " order by created_at desc", account).stream()
                .map(row -> new Token(row.get(0), row.get(1), rolesOf(row.get(0)), timeOf(row.get(2)),
                        timeOf(row.get(3)), timeOf(row.get(4))))
                .toList();
    }

    public void revoke(String account, String id) {
        tables.run("delete from ivif_token where account_name = ? and id = ?", account, id);
    }

    public void revokeAll(String account) {
        tables.run("delete from ivif_token where account_name = ?", account);
    }

    /** The token's account, with those of the token's roles that it still has. Empty if the token does not hold. */
    public Optional<Account> authenticate(String secret) {
        long now = System.currentTimeMillis();
        return tables.run("select id, account_name, used_at from ivif_token where secret_hash = ?"
                + " and (expires_at is null or expires_at > ?)", Secrets.digest(secret), now).stream().findFirst()
                .flatMap(row -> accounts.find(row.get(1)).filter(account -> !account.disabled()).map(account -> {
                    noteUse(row.get(0), row.get(2), now);
                    Set<String> roles = rolesOf(row.get(0));
                    roles.retainAll(account.roles());
                    return new Account(account.name(), roles, false, false);
                }));
    }

    private void noteUse(String id, String lastUse, long now) {
        if (lastUse == null || now - Long.parseLong(lastUse) > USE_NOTED_AFTER.toMillis()) {
            tables.run("update ivif_token set used_at = ? where id = ?", now, id);
        }
    }

    private Set<String> rolesOf(String id) {
        Set<String> roles = new TreeSet<>();
        tables.run("select role_name from ivif_token_role where token_id = ?", id).forEach(roles::addAll);
        return roles;
    }

    private static String timeOf(String milliseconds) {
        return milliseconds == null ? null : Instant.ofEpochMilli(Long.parseLong(milliseconds)).toString();
    }
}
