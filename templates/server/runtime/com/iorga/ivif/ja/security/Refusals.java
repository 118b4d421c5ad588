package com.iorga.ivif.ja.security;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What every server says to a request that it will not let in. */
public final class Refusals {

    public static final int SHORTEST_KEY = 32;
    public static final String NO_KEY = "Set IVIF_SESSION_KEY to a secret of " + SHORTEST_KEY + " characters or more, such as the output of"
            + " \"openssl rand -base64 32\". It protects logins, and must be the same on every instance and after a restart.";

    private Refusals() {}

    public static Problem noLogin() {
        return new Problem(401, t("Log in first."));
    }

    public static Problem noRole() {
        return new Problem(403, t("You do not have a role that allows this."));
    }

    /** For the routes by which a token could get more than its roles, or outlive its revocation. */
    static void refuseToken(HttpHeaders headers) {
        if (Stream.ofNullable(headers.getRequestHeader(HttpHeaders.AUTHORIZATION)).flatMap(List::stream)
                .anyMatch(header -> Tokens.secretIn(header).isPresent())) {
            throw new Problem(403, t("An API token cannot manage accounts or tokens. Log in with your password."));
        }
    }

    public static Problem tooLarge(long limit) {
        return new Problem(413, t("The request is larger than {0} MB.", limit / (1024 * 1024)));
    }

    /** The WWW-Authenticate of a 401. The web application gets none: its browser would open a dialog over the login page. */
    public static Optional<String> challenge(UnaryOperator<String> headers) {
        return headers.apply("X-Requested-With") == null ? Optional.of("Basic realm=\"api\", charset=\"UTF-8\"") : Optional.empty();
    }
}
