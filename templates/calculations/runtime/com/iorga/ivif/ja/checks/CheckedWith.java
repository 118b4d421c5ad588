package com.iorga.ivif.ja.checks;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A check reads these records through a relation of their owner, so writing one counts as writing that owner. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(CheckedWith.All.class)
public @interface CheckedWith {

    Class<?> owner();

    String relation();

    /** The field of this entity that stores the relation, if one does. */
    String mappedBy() default "";

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.TYPE)
    @interface All {

        CheckedWith[] value();
    }
}
