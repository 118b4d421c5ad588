package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.http.ClientAddresses;
import com.iorga.ivif.ja.security.Accounts;
import com.iorga.ivif.ja.security.Accounts.Account;
import com.iorga.ivif.ja.security.SecurityResource;
import com.iorga.ivif.ja.security.Sessions;
import com.iorga.ivif.ja.security.Throttle;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets Quarkus authenticate against the accounts in the database. */
public abstract class AccountIdentities {

    @Inject
    Accounts accounts;

    @Inject
    Sessions sessions;

    @ConfigProperty(name = "ivif.session.cookie")
    String cookieName;

    /** The login page, and HTTP Basic. */
    @ApplicationScoped
    public static class ByPassword extends AccountIdentities implements IdentityProvider<UsernamePasswordAuthenticationRequest> {

        @Inject
        ClientAddresses addresses;

        @ConfigProperty(name = "quarkus.http.proxy.allow-forwarded")
        boolean readsForwarded;

        @Override
        public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
            return UsernamePasswordAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
            RoutingContext http = HttpSecurityUtils.getRoutingContextAttribute(request);
            return context.runBlocking(() -> {
                Account account = check(request.getUsername(), new String(request.getPassword().getPassword()), http);
                if (http.normalizedPath().endsWith("/security/login")) {
                    http.response().addCookie(Cookie.cookie(cookieName + SecurityResource.TOKEN_SUFFIX, sessions.open(account.name()))
                            .setPath("/").setHttpOnly(true).setSameSite(CookieSameSite.STRICT).setSecure(http.request().isSSL()));
                }
                return identityOf(account);
            });
        }

        private Account check(String name, String password, RoutingContext http) {
            try {
                return accounts.authenticate(name, password, addressOf(http.request())).orElseThrow(AuthenticationFailedException::new);
            } catch (Problem throttled) {
                // Quarkus answers every failed login with 401.
                http.response().putHeader(HttpHeaders.RETRY_AFTER, String.valueOf(Throttle.WINDOW.toSeconds()));
                http.addHeadersEndHandler(end -> http.response().setStatusCode(throttled.status()));
                throw new AuthenticationFailedException();
            }
        }

        private String addressOf(HttpServerRequest request) {
            String reported = request.remoteAddress().host();
            // Quarkus reports another address than the connection's only if it trusts that peer's headers.
            boolean isForwarded = !Objects.equals(reported, request.connection().remoteAddress().host());
            String header = readsForwarded && request.headers().contains("Forwarded") ? "Forwarded" : "X-Forwarded-For";
            return addresses.of(String.valueOf(reported), isForwarded ? request.headers().getAll(header) : List.of());
        }
    }

    /** The session's cookies. They hold no roles, so a change of roles needs no new login. */
    @ApplicationScoped
    public static class ByCookie extends AccountIdentities implements IdentityProvider<TrustedAuthenticationRequest> {

        @Override
        public Class<TrustedAuthenticationRequest> getRequestType() {
            return TrustedAuthenticationRequest.class;
        }

        @Override
        public Uni<SecurityIdentity> authenticate(TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
            RoutingContext http = HttpSecurityUtils.getRoutingContextAttribute(request);
            Cookie token = http.request().getCookie(cookieName + SecurityResource.TOKEN_SUFFIX);
            return context.runBlocking(() -> accounts.loggedIn(request.getPrincipal(), token == null ? "" : token.getValue())
                    .map(AccountIdentities::identityOf)
                    .orElseThrow(AuthenticationFailedException::new));
        }
    }

    static SecurityIdentity identityOf(Account account) {
        return QuarkusSecurityIdentity.builder().setPrincipal(new QuarkusPrincipal(account.name())).addRoles(account.roles()).build();
    }
}
