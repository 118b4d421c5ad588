package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.http.Origins;
import com.iorga.ivif.ja.http.ProblemMapper;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

@ApplicationScoped
public class OriginCheck {

    private static final int BEFORE_AUTHENTICATION = -999;

    void install(@Observes Router router, Origins origins) {
        byte[] refusal = ProblemMapper.bodyOf(Origins.refusal());
        router.route().order(BEFORE_AUTHENTICATION).handler(context -> {
            if (origins.allow(context.request().method().name(), context.request()::getHeader)) {
                context.next();
                return;
            }
            context.request().resume();
            context.response().setStatusCode(403).putHeader("Content-Type", ProblemMapper.MEDIA_TYPE).end(Buffer.buffer(refusal));
        });
    }
}
