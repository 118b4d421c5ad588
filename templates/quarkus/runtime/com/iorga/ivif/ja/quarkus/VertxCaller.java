package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.http.Caller;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Quarkus lets a write to a closed connection pass. */
@ApplicationScoped
public class VertxCaller implements Caller {

    @Inject
    CurrentVertxRequest request;

    @Override
    public boolean hasHungUp() {
        return request.getCurrent().response().closed();
    }
}
