package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.security.Refusals;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import org.wildfly.security.auth.server.SecurityIdentity;

/** The two ways to log in: the login page with its cookies, and HTTP Basic. */
@ApplicationScoped
public class Logins {

    private static final String BASIC = "Basic ";

    @Inject
    Realm realm;

    @Inject
    LoginCookies cookies;

    void takeForm(HttpServletRequest request, HttpServletResponse response) throws IOException {
        request.setCharacterEncoding("UTF-8");
        String name = Objects.toString(request.getParameter("username"), "");
        SecurityIdentity identity = realm.logIn(name, Objects.toString(request.getParameter("password"), "")).orElseThrow(Refusals::noLogin);
        cookies.open(identity.getPrincipal().getName(), request, response);
    }

    /** Empty for a visitor. A wrong password is refused, also on a route that needs none. */
    Optional<SecurityIdentity> identify(HttpServletRequest request, HttpServletResponse response) {
        String header = Objects.toString(request.getHeader("Authorization"), "");
        if (!header.regionMatches(true, 0, BASIC, 0, BASIC.length())) {
            return cookies.userOf(request, response).flatMap(realm::identityOf);
        }
        String[] given = decoded(header.substring(BASIC.length()).trim()).split(":", 2);
        if (given.length < 2) {
            throw Refusals.noLogin();
        }
        return Optional.of(realm.logIn(given[0], given[1]).orElseThrow(Refusals::noLogin));
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }
}
