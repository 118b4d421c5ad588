package com.iorga.ivif.ja;

import java.util.Collection;
import java.util.Set;

/** Who is making the current request. */
public interface SecurityService {

    /** Null when nobody is logged in, or outside a request. */
    String getCurrentUserName();

    Set<String> getCurrentRoles();

    default boolean hasRole(String role) {
        return getCurrentRoles().contains(role);
    }

    /** Refuses the request with 403 unless the user has one of the roles. An empty list admits everyone. */
    default void requireAnyRole(Collection<String> roles) {
        if (!roles.isEmpty() && roles.stream().noneMatch(this::hasRole)) {
            throw new Problem(403, "You do not have a role that allows this.");
        }
    }
}
