package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.http.ClientAddresses;
import com.iorga.ivif.ja.security.Refusals;
import com.iorga.ivif.ja.security.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.wildfly.security.auth.server.SecurityIdentity;

/** The ways to log in: the login page with its cookies, HTTP Basic, and an API token. */
@ApplicationScoped
public class Logins {

    private static final String BASIC = "Basic ";

    @Inject
    Realm realm;

    @Inject
    LoginCookies cookies;

    @Inject
    ClientAddresses addresses;

    void takeForm(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setCharacterEncoding("UTF-8");
        String name = field("username", request);
        SecurityIdentity identity = realm.logIn(name, field("password", request), addressOf(request)).orElseThrow(Refusals::noLogin);
        cookies.open(identity.getPrincipal().getName(), request, response);
    }

    /** Empty for a visitor. A wrong password is refused, also on a route that needs none. */
    Optional<SecurityIdentity> identify(HttpServletRequest request, HttpServletResponse response) {
        String header = Objects.toString(request.getHeader("Authorization"), "");
        Optional<String> token = Tokens.secretIn(header);
        if (token.isPresent()) {
            return Optional.of(realm.admit(token.get()).orElseThrow(Refusals::noLogin));
        }
        if (!header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return cookies.userOf(request, response).flatMap(realm::identityOf);
        }
        String[] given = decoded(header.substring(BASIC.length()).trim()).split(":", 2);
        if (given.length < 2) {
            throw Refusals.noLogin();
        }
        return Optional.of(realm.logIn(given[0], given[1], addressOf(request)).orElseThrow(Refusals::noLogin));
    }

    private static String field(String name, HttpServletRequest request) {
        try {
            return Objects.toString(request.getParameter(name), "");
        } catch (RuntimeException unreadable) {
            throw Refusals.noLogin();
        }
    }

    private String addressOf(HttpServletRequest request) {
        // No connection has the port 0. Undertow reports it when it has taken the address from the header.
        boolean isForwarded = request.getRemotePort() == 0;
        return addresses.of(String.valueOf(request.getRemoteAddr()), isForwarded ? Collections.list(request.getHeaders("X-Forwarded-For")) : List.of());
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}
