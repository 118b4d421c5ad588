package com.iorga.ivif.ja.checks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What must hold for a record when the transaction that writes it ends. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(Check.All.class)
public @interface Check {

    String message();

    /** Of the message: each language, followed by its text. */
    String[] translations() default {};

    /** JPQL, in which the record is {@code r}. */
    String condition();

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface All {

        Check[] value();
    }
}
