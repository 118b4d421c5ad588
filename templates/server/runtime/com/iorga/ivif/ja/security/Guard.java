package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.SecurityService;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** The model's rules for code. What runs outside an HTTP request, such as a scheduled job, is the application's own and has every role. */
public final class Guard {

    private static final ThreadLocal<String> RUN_AS = new ThreadLocal<>();
    private static final ThreadLocal<Boolean> LIFTED = ThreadLocal.withInitial(() -> false);

    private Guard() {}

    public static void require(String... roles) {
        if ((hasCaller() && !isLifted()) || List.of(roles).contains(SecurityService.DENY_ALL)) {
            Beans.get(SecurityService.class).requireAnyRole(List.of(roles));
        }
    }

    public static boolean allows(String... roles) {
        return Beans.get(SecurityService.class).hasAnyRole(List.of(roles));
    }

    /** Runs some work with this role in place of the user's own. */
    public static <T> T runAs(String role, Callable<T> work) throws Exception {
        String before = RUN_AS.get();
        boolean wasLifted = isLifted();
        RUN_AS.set(role);
        LIFTED.set(false);
        try {
            return Beans.get(SecurityService.class).callAs(role, work);
        } finally {
            RUN_AS.set(before);
            LIFTED.set(wasLifted);
        }
    }

    public static Optional<String> runAsRole() {
        return Optional.ofNullable(RUN_AS.get());
    }

    /** False for the application's own work, such as a scheduled job. */
    public static boolean hasCaller() {
        return RUN_AS.get() != null || Beans.get(SecurityService.class).isInRequest();
    }

    /** For {@link com.iorga.ivif.ja.access.Access#unrestricted}. What is denied to all stays so. */
    public static <T> T lifted(Supplier<T> work) {
        boolean wasLifted = isLifted();
        LIFTED.set(true);
        try {
            return Beans.get(SecurityService.class).callWithAllRoles(work);
        } finally {
            LIFTED.set(wasLifted);
        }
    }

    public static boolean isLifted() {
        return LIFTED.get();
    }
}
