package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.Preparations;
import com.iorga.ivif.ja.security.Refusals;
import jakarta.annotation.PostConstruct;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs before the observers of CDI's Startup. A singleton that saves records or accounts needs {@code @DependsOn("AccountsStartup")}. */
@Singleton
@Startup
@TransactionManagement(TransactionManagementType.BEAN)
public class AccountsStartup {

    @Inject
    @ConfigProperty(name = "ivif.session.key")
    String sessionKey;

    @Inject
    Preparations preparations;

    @PostConstruct
    void start() {
        if (sessionKey.length() < Refusals.SHORTEST_KEY) {
            throw new IllegalStateException(Refusals.NO_KEY);
        }
        preparations.run();
    }
}
