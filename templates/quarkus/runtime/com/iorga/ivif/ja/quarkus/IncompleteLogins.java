package com.iorga.ivif.ja.quarkus;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Quarkus logs no one in with a form that lacks a field or that it cannot read, but answers it with 200. */
@ApplicationScoped
public class IncompleteLogins {

    private static final int BEFORE_AUTHENTICATION = -998;

    @ConfigProperty(name = "quarkus.http.auth.form.post-location")
    String location;

    @ConfigProperty(name = "quarkus.http.auth.form.username-parameter")
    String name;

    @ConfigProperty(name = "quarkus.http.auth.form.password-parameter")
    String password;

    void install(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).handler(context -> {
            if (context.request().method().equals(HttpMethod.POST) && context.normalizedPath().endsWith(location)) {
                context.addHeadersEndHandler(end -> {
                    if (context.response().getStatusCode() == 200 && !isComplete(context.request())) {
                        context.response().setStatusCode(401);
                    }
                });
            }
            context.next();
        });
    }

    private boolean isComplete(HttpServerRequest request) {
        return request.getFormAttribute(name) != null && request.getFormAttribute(password) != null;
    }
}
