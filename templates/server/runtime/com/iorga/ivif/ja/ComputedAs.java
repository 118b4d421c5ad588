package com.iorga.ivif.ja;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Marks the getter of a computed field, which has no column. {@link ComputedFields} puts the JPQL into queries. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ComputedAs {

    String name();

    /** In it, the record is {@code $record}. */
    String jpql();
}
