package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.security.Tokens;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.BaseAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Set;

/** Lets a script in by an API token. Any other request is left to the other ways to log in. */
@ApplicationScoped
public class TokenLogins implements HttpAuthenticationMechanism {

    /** Ahead of cookies and of OpenID Connect, so that a request with a token has only the token's roles. */
    private static final int FIRST = 3000;

    public static class TokenRequest extends BaseAuthenticationRequest {

        private final String secret;

        TokenRequest(String secret) {
            this.secret = secret;
        }
    }

    @ApplicationScoped
    public static class Identities implements IdentityProvider<TokenRequest> {

        @Inject
        Tokens tokens;

        @Override
        public Class<TokenRequest> getRequestType() {
            return TokenRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(TokenRequest request, AuthenticationRequestContext context) {
            return context.runBlocking(() -> tokens.authenticate(request.secret).map(AccountIdentities::identityOf)
                    .orElseThrow(AuthenticationFailedException::new));
        }
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext http, IdentityProviderManager providers) {
        return Tokens.secretIn(http.request().getHeader(HttpHeaders.AUTHORIZATION))
                .map(secret -> providers.authenticate(new TokenRequest(secret)))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext http) {
        return Uni.createFrom().nullItem();
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(TokenRequest.class);
    }

    @Override
    public int getPriority() {
        return FIRST;
    }
}
