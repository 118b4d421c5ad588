package com.iorga.ivif.ja;

import com.iorga.ivif.ja.security.AdminSetup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/** Prepares the accounts, and then each optional part of the runtime that the application has. */
@ApplicationScoped
public class Preparations {

    private static final int ATTEMPTS = 6;
    private static final Duration PAUSE = Duration.ofMillis(250);

    @Inject
    AdminSetup accounts;

    @Inject
    Instance<Preparation> parts;

    public void run() {
        persistIn(accounts::run);
        parts.forEach(Preparations::persistIn);
    }

    /** Another instance may be doing the same, and be first at any of its steps; a real fault fails every time. */
    private static void persistIn(Preparation preparation) {
        for (int attempt = 1; ; attempt++) {
            try {
                preparation.prepare();
                return;
            } catch (IllegalStateException failure) {
                if (attempt == ATTEMPTS) {
                    throw failure;
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }
}
