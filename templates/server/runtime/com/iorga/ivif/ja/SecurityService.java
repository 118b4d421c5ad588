package com.iorga.ivif.ja;

import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.security.Refusals;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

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

    /** Lets a server that checks roles itself know of {@link com.iorga.ivif.ja.security.Guard#runAs}. */
    default <T> T callAs(String role, Callable<T> work) throws Exception {
        return work.call();
    }

    /** The same for {@link com.iorga.ivif.ja.access.Access#unrestricted}. */
    default <T> T callWithAllRoles(Supplier<T> work) {
        return work.get();
    }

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

    /** IVIF's form of {@link #requireAnyRole}, in which an empty list admits no one. */
    default void checkRolesAllowed(Collection<String> roles) {
        Guard.require(roles.isEmpty() ? new String[] {DENY_ALL} : roles.toArray(String[]::new));
    }

    default void checkRolesAllowed(String... roles) {
        checkRolesAllowed(List.of(roles));
    }

    /** Refuses the request with 401 or 403 unless {@link #hasAnyRole} holds. */
    default void requireAnyRole(Collection<String> roles) {
        if (!hasAnyRole(roles)) {
            requireLogin();
            throw Refusals.noRole();
        }
    }
}
