package com.iorga.ivif.ja.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** The accounts that can log in. Inject it to create accounts and to grant roles. */
@ApplicationScoped
public class Accounts {

    /** How long a change made by another instance may take to count here. */
    private static final Duration REMEMBERED = Duration.ofSeconds(5);

    public record Account(String name, Set<String> roles) {}

    private record Stored(Account account, String hash, Instant readAt) {}

    private final Map<String, Stored> recent = new ConcurrentHashMap<>();

    /** A script sends its password with every request; this spares it the slow hash after the first. */
    private final Map<String, byte[]> verified = new ConcurrentHashMap<>();
    private final String pepper = UUID.randomUUID().toString();

    @Inject
    AccountTables tables;

    @Inject
    PasswordHasher hasher;

    @Transactional
    public void create(String name, String password, String... roles) {
        tables.run("insert into ivif_account (name, password_hash) values (?, ?)", name, hasher.hash(password));
        for (String role : roles) {
            grant(name, role);
        }
    }

    public void setPassword(String name, String password) {
        tables.run("update ivif_account set password_hash = ? where name = ?", hasher.hash(password), name);
        recent.remove(name);
    }

    @Transactional
    public void grant(String name, String role) {
        revoke(name, role);
        tables.run("insert into ivif_account_role (account_name, role_name) values (?, ?)", name, role);
    }

    public void revoke(String name, String role) {
        tables.run("delete from ivif_account_role where account_name = ? and role_name = ?", name, role);
        recent.remove(name);
    }

    public void delete(String name) {
        tables.run("delete from ivif_account where name = ?", name);
        recent.remove(name);
    }

    public Optional<Account> find(String name) {
        return stored(name).map(Stored::account);
    }

    /** Empty when the name or the password is wrong; the time taken does not tell which. */
    public Optional<Account> authenticate(String name, String password) {
        Stored stored = stored(name).orElse(null);
        if (stored == null) {
            hasher.hash(pepper);
            return Optional.empty();
        }
        byte[] proof = digest(pepper + stored.hash() + password);
        if (!MessageDigest.isEqual(proof, verified.get(name)) && !hasher.matches(password, stored.hash())) {
            return Optional.empty();
        }
        verified.put(name, proof);
        return Optional.of(stored.account());
    }

    private Optional<Stored> stored(String name) {
        Stored known = recent.get(name);
        if (known != null && known.readAt().plus(REMEMBERED).isAfter(Instant.now())) {
            return Optional.of(known);
        }
        List<List<String>> rows = tables.run("select a.name, a.password_hash, r.role_name from ivif_account a"
                + " left join ivif_account_role r on r.account_name = a.name where a.name = ?", name.replace("\0", ""));
        // MariaDB ignores case; the other databases do not.
        if (rows.isEmpty() || !rows.get(0).get(0).equals(name)) {
            recent.remove(name);
            return Optional.empty();
        }
        Set<String> roles = rows.stream().map(row -> row.get(2)).filter(Objects::nonNull).collect(Collectors.toUnmodifiableSet());
        Stored stored = new Stored(new Account(name, roles), rows.get(0).get(1), Instant.now());
        recent.put(name, stored);
        return Optional.of(stored);
    }

    private static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
