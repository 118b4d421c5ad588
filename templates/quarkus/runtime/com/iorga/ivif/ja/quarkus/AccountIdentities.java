package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.security.Accounts;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/** Lets Quarkus authenticate against the accounts in the database. */
public final class AccountIdentities {

    private AccountIdentities() {}

    /** The login page, and HTTP Basic. */
    @ApplicationScoped
    public static class ByPassword implements IdentityProvider<UsernamePasswordAuthenticationRequest> {

        @Inject
        Accounts accounts;

        @Override
        public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
            return UsernamePasswordAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
            String password = new String(request.getPassword().getPassword());
            return context.runBlocking(() -> identityOf(accounts.authenticate(request.getUsername(), password)));
        }
    }

    /** The session cookie. It holds only a name, so a change of roles needs no new login. */
    @ApplicationScoped
    public static class ByCookie implements IdentityProvider<TrustedAuthenticationRequest> {

        @Inject
        Accounts accounts;

        @Override
        public Class<TrustedAuthenticationRequest> getRequestType() {
            return TrustedAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(() -> identityOf(accounts.find(request.getPrincipal())));
        }
    }

    private static SecurityIdentity identityOf(Optional<Accounts.Account> found) {
        Accounts.Account account = found.orElseThrow(AuthenticationFailedException::new);
        return QuarkusSecurityIdentity.builder().setPrincipal(new QuarkusPrincipal(account.name())).addRoles(account.roles()).build();
    }
}
