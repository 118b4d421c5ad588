package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.security.Guard;
import io.quarkus.arc.Arc;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;

@ApplicationScoped
public class QuarkusSecurity implements SecurityService {

    @Inject
    SecurityIdentity identity;

    @Inject
    CurrentVertxRequest request;

    @Override
    public String getCurrentUserName() {
        return isLoggedIn() ? identity.getPrincipal().getName() : null;
    }

    @Override
    public Set<String> getCurrentRoles() {
        return Guard.runAsRole().map(Set::of).orElseGet(() -> isLoggedIn() ? identity.getRoles() : Set.of());
    }

    @Override
    public boolean isInRequest() {
        return Arc.container().requestContext().isActive() && (request.getCurrent() != null || isLoggedIn());
    }

    @Override
    public void requireLogin() {
        if (!isLoggedIn()) {
            throw new UnauthorizedException();
        }
    }

    private boolean isLoggedIn() {
        return Arc.container().requestContext().isActive() && !identity.isAnonymous();
    }
}
