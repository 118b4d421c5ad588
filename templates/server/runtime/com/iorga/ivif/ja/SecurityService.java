package com.iorga.ivif.ja;

import java.util.Collection;
import java.util.Set;

/** Who is making the current request. */
public interface SecurityService {

    /** In place of a role: everyone, logged in or not. */
    String PERMIT_ALL = "*";

    /** In place of a role: no one. */
    String DENY_ALL = "!";

    /** Null when nobody is logged in, or outside a request. */
    String getCurrentUserName();

    Set<String> getCurrentRoles();

    boolean isInRequest();

    /** Refuses the request with 401 if nobody is logged in. */
    void requireLogin();

    default boolean hasRole(String role) {
        return getCurrentRoles().contains(role);
    }

    /** An empty list admits everyone who is logged in. */
    default boolean hasAnyRole(Collection<String> roles) {
        if (roles.isEmpty()) {
            return getCurrentUserName() != null;
        }
        return roles.contains(PERMIT_ALL) || (!roles.contains(DENY_ALL) && roles.stream().anyMatch(this::hasRole));
    }

    /** Refuses the request with 401 or 403 unless {@link #hasAnyRole} holds. */
    default void requireAnyRole(Collection<String> roles) {
        if (!hasAnyRole(roles)) {
            requireLogin();
            throw new Problem(403, "You do not have a role that allows this.");
        }
    }
}
