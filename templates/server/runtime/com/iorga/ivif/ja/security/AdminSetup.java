package com.iorga.ivif.ja.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Creates the account {@code admin} at the first start, and gives it each role when the model first has it. */
@ApplicationScoped
public class AdminSetup {

    private static final String ADMIN = "admin";
    private static final Logger LOG = Logger.getLogger(AdminSetup.class.getName());

    @Inject
    AccountTables tables;

    @Inject
    Accounts accounts;

    @Inject
    ModelRoles roles;

    @Inject
    @ConfigProperty(name = "ivif.admin.password")
    Optional<String> password;

    /** For a lost password: sets it anew, as at the first start. */
    @Inject
    @ConfigProperty(name = "ivif.admin.reset", defaultValue = "false")
    boolean reset;

    public void run() {
        tables.create();
        List<String> modelRoles = roles.names();
        if (reset || tables.run("select count(*) from ivif_account").get(0).get(0).equals("0")) {
            String chosen = password.orElseGet(() -> Secrets.random(12));
            if (reset) {
                accounts.delete(ADMIN);
            }
            accounts.create(ADMIN, chosen, modelRoles.toArray(String[]::new));
            accounts.setManagesAccounts(ADMIN, true);
            if (password.isEmpty()) {
                LOG.warning("Log in as " + ADMIN + " with the password " + chosen + " (it is shown only this once)");
            }
        }
        for (String role : modelRoles) {
            if (tables.run("select name from ivif_role where name = ?", role).isEmpty()) {
                accounts.find(ADMIN).ifPresent(admin -> accounts.grant(ADMIN, role));
                tables.run("insert into ivif_role (name) values (?)", role);
            }
        }
    }
}
