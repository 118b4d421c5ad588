package com.iorga.ivif.ja.security;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Limits the wrong passwords for one name from one address, over all instances. Unknown names count too, so a refusal tells nothing. */
@ApplicationScoped
public class Throttle {

    public static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int MAX_FAILURES = 5;
    private static final int LOCKS = 64;

    private final Object[] locks = Stream.generate(Object::new).limit(LOCKS).toArray();

    @Inject
    AccountTables tables;

    public static Problem refusal() {
        return new Problem(429, t("Too many wrong passwords. Try again in a minute."));
    }

    /** Throws the {@link #refusal} when there have been too many failures. */
    void requireOpen(String guesser) {
        String count = tables.run("select count(*) from ivif_login_failure where name_hash = ? and failed_at > ?", Secrets.digest(guesser), since()).get(0).get(0);
        if (Integer.parseInt(count) >= MAX_FAILURES) {
            throw refusal();
        }
    }

    /** Tries one guess at a time, so that guesses sent together cannot all pass the count. */
    boolean attempt(String guesser, BooleanSupplier guess) {
        synchronized (locks[Math.floorMod(guesser.hashCode(), LOCKS)]) {
            requireOpen(guesser);
            if (guess.getAsBoolean()) {
                return true;
            }
            tables.run("delete from ivif_login_failure where failed_at <= ?", since());
            tables.run("insert into ivif_login_failure (id, name_hash, failed_at) values (?, ?, ?)", UUID.randomUUID().toString(), Secrets.digest(guesser), System.currentTimeMillis());
            return false;
        }
    }

    private static long since() {
        return System.currentTimeMillis() - WINDOW.toMillis();
    }
}
