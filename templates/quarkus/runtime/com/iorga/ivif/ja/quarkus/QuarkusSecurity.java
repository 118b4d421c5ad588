package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.SecurityService;
import io.quarkus.arc.Arc;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Set;

@ApplicationScoped
public class QuarkusSecurity implements SecurityService {

    @Inject
    SecurityIdentity identity;

    @Override
    public String getCurrentUserName() {
        return isLoggedIn() ? identity.getPrincipal().getName() : null;
    }

    @Override
    public Set<String> getCurrentRoles() {
        return isLoggedIn() ? identity.getRoles() : Set.of();
    }

    private boolean isLoggedIn() {
        return Arc.container().requestContext().isActive() && !identity.isAnonymous();
    }
}
