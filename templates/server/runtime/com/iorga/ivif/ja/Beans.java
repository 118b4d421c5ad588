package com.iorga.ivif.ja;

import jakarta.enterprise.inject.UnsatisfiedResolutionException;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;

/** Reaches a CDI bean from code that cannot have it injected, such as an entity or a static definition. */
public final class Beans {

    private Beans() {}

    /** Not by {@code CDI.select}, which keeps every reference to an EJB until the application stops. */
    public static <T> T get(Class<T> type) {
        BeanManager manager = CDI.current().getBeanManager();
        Bean<?> bean = manager.resolve(manager.getBeans(type));
        if (bean == null) {
            throw new UnsatisfiedResolutionException("There is no bean of " + type);
        }
        return type.cast(manager.getReference(bean, type, manager.createCreationalContext(bean)));
    }

    /** A bean as its callers have it. Not every server checks the rules of a method that is called on {@code this}. */
    @SuppressWarnings("unchecked")
    public static <T> T self(T bean) {
        Class<?> type = bean.getClass();
        while (type.isSynthetic()) {
            type = type.getSuperclass();
        }
        return (T) get(type);
    }
}
