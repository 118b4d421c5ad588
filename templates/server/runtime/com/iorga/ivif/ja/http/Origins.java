package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps pages of other origins from changing anything, or logging anyone in. Scripts send neither header, and pass. */
@ApplicationScoped
public class Origins {

    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    @Inject
    @ConfigProperty(name = "ivif.trusted-origins")
    Optional<List<String>> trusted;

    public static Problem refusal() {
        return new Problem(403, t("Requests from other origins are refused."));
    }

    public boolean allow(String method, UnaryOperator<String> headers) {
        String site = headers.apply("Sec-Fetch-Site");
        String origin = headers.apply("Origin");
        if (SAFE_METHODS.contains(method) || (origin != null && trusted.orElse(List.of()).contains(origin))) {
            return true;
        }
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        if (origin == null) {
            return true;
        }
        // A proxy may put its own Host. No page of another origin can send this header, so it needs no trust.
        String forwarded = Objects.toString(headers.apply("X-Forwarded-Host"), "").split(",", 2)[0].trim();
        String host = origin.replaceFirst("^https?://", "");
        return host.equalsIgnoreCase(headers.apply("Host")) || (!forwarded.isEmpty() && host.equalsIgnoreCase(forwarded));
    }
}
