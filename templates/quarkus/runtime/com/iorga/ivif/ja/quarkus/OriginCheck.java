package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.http.ProblemMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps pages of other origins from changing anything, or logging anyone in. Scripts send neither header, and pass. */
@ApplicationScoped
public class OriginCheck {

    private static final int BEFORE_AUTHENTICATION = -999;
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "OPTIONS");

    @ConfigProperty(name = "ivif.trusted-origins")
    Optional<List<String>> trusted;

    void install(@Observes Router router) {
        byte[] refusal = ProblemMapper.bodyOf(new Problem(403, "Requests from other origins are refused."));
        router.route().order(BEFORE_AUTHENTICATION).handler(context -> {
            if (isAllowed(context.request())) {
                context.next();
                return;
            }
            context.request().resume();
            context.response().setStatusCode(403).putHeader("Content-Type", ProblemMapper.MEDIA_TYPE).end(Buffer.buffer(refusal));
        });
    }

    private boolean isAllowed(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        if (SAFE_METHODS.contains(request.method().name()) || (origin != null && trusted.orElse(List.of()).contains(origin))) {
            return true;
        }
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        return origin == null || origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader("Host"));
    }
}
