package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.SecurityService;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The model's rules for code. What runs outside an HTTP request, such as a scheduled job, is the application's own and has every role. */
public final class Guard {

    private static final ThreadLocal<String> RUN_AS = new ThreadLocal<>();

    private Guard() {}

    public static void require(String... roles) {
        SecurityService security = Beans.get(SecurityService.class);
        if (security.isInRequest() || RUN_AS.get() != null || List.of(roles).contains(SecurityService.DENY_ALL)) {
            security.requireAnyRole(List.of(roles));
        }
    }

    public static boolean allows(String... roles) {
        return Beans.get(SecurityService.class).hasAnyRole(List.of(roles));
    }

    /** Runs some work with this role in place of the user's own. */
    public static <T> T runAs(String role, Callable<T> work) throws Exception {
        String before = RUN_AS.get();
        RUN_AS.set(role);
        try {
            return Beans.get(SecurityService.class).callAs(role, work);
        } finally {
            RUN_AS.set(before);
        }
    }

    public static Optional<String> runAsRole() {
        return Optional.ofNullable(RUN_AS.get());
    }
}
