package com.iorga.ivif.ja.quarkus;

import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Sends /shop on to /shop/, since the page's addresses are relative to that. */
@ApplicationScoped
public class RootPath {

    private static final int FIRST = -1001;

    @ConfigProperty(name = "quarkus.http.root-path")
    String configured;

    void install(@Observes Router router) {
        String root = ("/" + configured).replaceAll("/+", "/").replaceFirst("/$", "");
        // Relative, so that it also holds where a proxy has put more in front.
        String target = root.substring(root.lastIndexOf('/') + 1) + "/";
        router.route().order(FIRST).handler(context -> {
            if (!context.request().path().equals(root)) {
                context.next();
                return;
            }
            String query = context.request().query();
            context.redirect(query == null ? target : target + "?" + query);
        });
    }
}
