package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.preferences.Preferences;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** The accounts that can log in. Each request reads its own anew, so a change counts at once on every instance. */
@ApplicationScoped
public class Accounts {

    private static final String SELECT = "select a.name, a.password_hash, a.disabled, a.manages_accounts, r.role_name from ivif_account a"
            + " left join ivif_account_role r on r.account_name = a.name";

    public record Account(String name, Set<String> roles, boolean disabled, boolean managesAccounts) {}

    private record Stored(Account account, String hash) {}

    /** A script sends its password with every request; this spares it the slow hash after the first. */
    private final Map<String, String> verified = new ConcurrentHashMap<>();
    private final String pepper = Secrets.random(24);

    @Inject
    AccountTables tables;

    @Inject
    PasswordHasher hasher;

    @Inject
    Sessions sessions;

    @Inject
    Throttle throttle;

    @Inject
    Tokens tokens;

    @Inject
    Preferences preferences;

    @Transactional
    public void create(String name, String password, String... roles) {
        tables.run("insert into ivif_account (name, password_hash) values (?, ?)", name, hasher.hash(password));
        for (String role : roles) {
            grant(name, role);
        }
    }

    /** Also logs the account out everywhere, and revokes its tokens. */
    public void setPassword(String name, String password) {
        setPassword(name, password, "");
        tokens.revokeAll(name);
    }

    void setPassword(String name, String password, String keptSession) {
        tables.run("update ivif_account set password_hash = ? where name = ?", hasher.hash(password), name);
        sessions.closeOthers(name, keptSession);
    }

    public void setDisabled(String name, boolean disabled) {
        tables.run("update ivif_account set disabled = ? where name = ?", disabled ? 1 : 0, name);
        if (disabled) {
            sessions.closeOthers(name, "");
        }
    }

    /** Whoever manages accounts can give themselves any role. */
    public void setManagesAccounts(String name, boolean manages) {
        tables.run("update ivif_account set manages_accounts = ? where name = ?", manages ? 1 : 0, name);
    }

    @Transactional
    public void grant(String name, String role) {
        revoke(name, role);
        tables.run("insert into ivif_account_role (account_name, role_name) values (?, ?)", name, role);
    }

    public void revoke(String name, String role) {
        tables.run("delete from ivif_account_role where account_name = ? and role_name = ?", name, role);
    }

    public void delete(String name) {
        preferences.removeAll(name);
        tables.run("delete from ivif_account where name = ?", name);
    }

    public List<Account> all() {
        return read(SELECT + " order by a.name").stream().map(Stored::account).toList();
    }

    public Optional<Account> find(String name) {
        return stored(name).map(Stored::account);
    }

    /** The account of a browser's login, if that is still open and the account enabled. It takes one statement. */
    public Optional<Account> loggedIn(String name, String sessionToken) {
        return from(sessions.ownerOf(sessionToken, SELECT)).stream().map(Stored::account)
                .filter(account -> account.name().equals(name) && !account.disabled()).findFirst();
    }

    /** As from one address that all such calls share. */
    public Optional<Account> authenticate(String name, String password) {
        return authenticate(name, password, "");
    }

    /**
     * Empty when the name or the password is wrong, or the account disabled; the time taken does not tell which. Wrong
     * passwords are counted for each name and address.
     */
    public Optional<Account> authenticate(String name, String password, String address) {
        Stored stored = enabled(name);
        boolean isRight = verify(name, password, address, stored, () -> stored != null && hasher.matches(password, stored.hash()));
        return isRight ? Optional.of(stored.account()) : Optional.empty();
    }

    /** For a server whose own realm checks passwords, and may know users who have no account here. */
    public boolean authenticate(String name, String password, String address, BooleanSupplier realm) {
        return verify(name, password, address, enabled(name), () -> !name.contains("\0") && realm.getAsBoolean());
    }

    private boolean verify(String name, String password, String address, Stored stored, BooleanSupplier check) {
        String guesser = address + " " + name;
        if (stored == null) {
            return throttle.attempt(guesser, () -> {
                hasher.hash(pepper);
                return check.getAsBoolean();
            });
        }
        String proof = Secrets.digest(pepper + stored.hash() + password);
        if (proof.equals(verified.get(name))) {
            throttle.requireOpen(guesser);
        } else if (!throttle.attempt(guesser, check)) {
            return false;
        }
        verified.put(name, proof);
        return true;
    }

    private Stored enabled(String name) {
        return stored(name).filter(found -> !found.account().disabled()).orElse(null);
    }

    private Optional<Stored> stored(String name) {
        // PostgreSQL refuses a NUL even in a search.
        return read(SELECT + " where a.name = ?", name.replace("\0", "")).stream().filter(found -> found.account().name().equals(name)).findFirst();
    }

    private List<Stored> read(String sql, Object... values) {
        return from(tables.run(sql, values));
    }

    private static List<Stored> from(List<List<String>> rows) {
        Map<String, Stored> byName = new LinkedHashMap<>();
        for (List<String> row : rows) {
            Stored stored = byName.computeIfAbsent(row.get(0),
                    name -> new Stored(new Account(name, new TreeSet<>(), row.get(2).equals("1"), row.get(3).equals("1")), row.get(1)));
            Optional.ofNullable(row.get(4)).ifPresent(stored.account().roles()::add);
        }
        return new ArrayList<>(byName.values());
    }
}
