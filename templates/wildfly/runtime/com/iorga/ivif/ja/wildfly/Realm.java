package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.security.Accounts;
import com.iorga.ivif.ja.security.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.wildfly.security.auth.server.RealmUnavailableException;
import org.wildfly.security.auth.server.SecurityDomain;
import org.wildfly.security.auth.server.SecurityIdentity;
import org.wildfly.security.auth.server.ServerAuthenticationContext;
import org.wildfly.security.authz.Roles;
import org.wildfly.security.evidence.PasswordGuessEvidence;

/** Asks the server's security domain, which src/main/wildfly/security-realm.yml sets up. */
@ApplicationScoped
public class Realm {

    @Inject
    Accounts accounts;

    @Inject
    Tokens tokens;

    /** Throws the throttle's refusal after too many wrong passwords. */
    Optional<SecurityIdentity> logIn(String name, String password, String address) {
        return accounts.authenticate(name, password, address, () -> accepts(name, password)) ? identityOf(name) : Optional.empty();
    }

    /** The owner of an API token, with only those of their roles that the token has. */
    Optional<SecurityIdentity> admit(String token) {
        return tokens.authenticate(token).flatMap(account -> identityOf(account.name())
                .map(owner -> owner.withDefaultRoleMapper(roles -> roles.and(Roles.fromSet(account.roles())))));
    }

    /** A user whose password has been checked before, with the roles that they have now. */
    Optional<SecurityIdentity> identityOf(String name) {
        try (ServerAuthenticationContext context = SecurityDomain.getCurrent().createNewAuthenticationContext()) {
            context.setAuthenticationName(name);
            if (!context.authorize()) {
                return Optional.empty();
            }
            context.succeed();
            return Optional.of(context.getAuthorizedIdentity());
        } catch (RealmUnavailableException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean accepts(String name, String password) {
        try {
            return SecurityDomain.getCurrent().authenticate(name, new PasswordGuessEvidence(password.toCharArray())) != null;
        } catch (SecurityException refused) {
            return false;
        } catch (RealmUnavailableException e) {
            throw new IllegalStateException(e);
        }
    }
}
