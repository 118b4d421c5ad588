package com.iorga.ivif.ja.numbers;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The field gets the next number when its record is first saved. With {@code {year}}, each year counts anew. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Numbered {

    String prefix() default "";

    int digits();

    String suffix() default "";

    /** Its name in the table of counters. */
    String counter();

    /** A counter that this one goes on from. */
    String formerCounter() default "";

    long first() default 1;

    long step() default 1;

    /** A record that brings a value keeps it. */
    boolean optional() default false;
}
