package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.Preparations;
import com.iorga.ivif.ja.http.ProblemMapper;
import com.iorga.ivif.ja.security.Refusals;
import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import org.eclipse.microprofile.config.inject.ConfigProperty;

@ApplicationScoped
public class Startup {

    /** Ahead of Quarkus's own check of the size, whose answer has no body. */
    private static final int BEFORE_UPLOAD_LIMIT = -1000;

    @ConfigProperty(name = "quarkus.http.limits.max-body-size")
    MemorySize maxBodySize;

    @ConfigProperty(name = "ivif.session.key")
    String sessionKey;

    /** What the key is when none is given. */
    @ConfigProperty(name = "quarkus.uuid")
    String madeUpKey;

    void requireSessionKey(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
        if (LaunchMode.current() == LaunchMode.NORMAL && (sessionKey.equals(madeUpKey) || sessionKey.length() < Refusals.SHORTEST_KEY)) {
            throw new ConfigurationException(Refusals.NO_KEY);
        }
    }

    /** After the migrations, and before the application's own observers, which may create accounts. */
    void prepare(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) StartupEvent event, Preparations preparations) {
        preparations.run();
    }

    void refuseLargeBodies(@Observes Router router) {
        long limit = maxBodySize.asLongValue();
        byte[] refusal = ProblemMapper.bodyOf(Refusals.tooLarge(limit));
        router.route().order(BEFORE_UPLOAD_LIMIT).handler(context -> {
            String length = context.request().getHeader("Content-Length");
            if (length == null || Long.parseLong(length.trim()) <= limit) {
                context.next();
                return;
            }
            // The rest of the body is let through unread: a client that is cut off while sending never sees the answer.
            context.request().resume();
            context.response().setStatusCode(413).putHeader("Content-Type", ProblemMapper.MEDIA_TYPE).end(Buffer.buffer(refusal));
        });
    }
}
