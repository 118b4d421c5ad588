package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.SecurityService;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The rule of a method in a {@link Guarded} bean. Unlike {@code RolesAllowed}, it also holds for what overrides the method. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Allowed {

    /** As for {@link SecurityService#requireAnyRole}. */
    String[] value() default SecurityService.PERMIT_ALL;

    /** While the method runs, the caller has this role and no other. */
    String runAs() default "";
}
