package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.http.ProblemMapper;
import com.iorga.ivif.ja.security.Refusals;
import com.iorga.ivif.ja.security.Throttle;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers Quarkus's own refusals as problem+json, like all others. */
public class SecurityProblems {

    @ServerExceptionMapper(value = {UnauthorizedException.class, AuthenticationFailedException.class}, priority = Priorities.AUTHENTICATION)
    public Response unauthorized(RoutingContext context) {
        if (context.response().headers().contains(HttpHeaders.RETRY_AFTER)) {
            return ProblemMapper.answer(Throttle.refusal()).build();
        }
        String challenge = Refusals.challenge(context.request()::getHeader).orElse(null);
        return ProblemMapper.answer(Refusals.noLogin()).header(HttpHeaders.WWW_AUTHENTICATE, challenge).build();
    }

    @ServerExceptionMapper(value = ForbiddenException.class, priority = Priorities.AUTHENTICATION)
    public Response forbidden() {
        return ProblemMapper.answer(Refusals.noRole()).build();
    }
}
