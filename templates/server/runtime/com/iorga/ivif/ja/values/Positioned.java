package com.iorga.ivif.ja.values;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The items of this collection keep their places in it themselves. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
public @interface Positioned {

    /** The property of an item that holds its position. */
    String value();
}
