package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.SecurityService;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.Optional;

/** A route needs a login, unless it or its class has {@code @PermitAll}, {@code @RolesAllowed} or {@code @DenyAll}. */
@Provider
public class RouteRules implements DynamicFeature {

    @Override
    public void configure(ResourceInfo route, FeatureContext context) {
        List<String> roles = ruleOf(route.getResourceMethod())
                .or(() -> ruleOf(route.getResourceClass()))
                .or(() -> ruleOf(route.getResourceMethod().getDeclaringClass()))
                .orElse(List.of());
        context.register(new Check(roles), Priorities.AUTHORIZATION);
    }

    private static Optional<List<String>> ruleOf(AnnotatedElement element) {
        if (element.isAnnotationPresent(DenyAll.class)) {
            return Optional.of(List.of(SecurityService.DENY_ALL));
        }
        if (element.isAnnotationPresent(PermitAll.class)) {
            return Optional.of(List.of(SecurityService.PERMIT_ALL));
        }
        return Optional.ofNullable(element.getAnnotation(RolesAllowed.class))
                .map(allowed -> List.of(allowed.value()))
                .map(roles -> roles.isEmpty() ? List.of(SecurityService.DENY_ALL) : roles.contains("**") ? List.of() : roles);
    }

    public record Check(List<String> roles) implements ContainerRequestFilter {

        @Override
        public void filter(ContainerRequestContext request) {
            Beans.get(SecurityService.class).requireAnyRole(roles);
        }
    }
}
