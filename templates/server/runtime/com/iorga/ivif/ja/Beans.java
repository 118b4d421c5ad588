package com.iorga.ivif.ja;

import jakarta.enterprise.inject.spi.CDI;

/** Reaches a CDI bean from code that cannot have it injected, such as an entity or a static definition. */
public final class Beans {

    private Beans() {}

    public static <T> T get(Class<T> type) {
        return CDI.current().select(type).get();
    }
}
