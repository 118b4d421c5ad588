package com.iorga.ivif.ja;

import jakarta.enterprise.inject.UnsatisfiedResolutionException;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reaches a CDI bean from code that cannot have it injected, such as an entity or a static definition. */
public final class Beans {

    /** The proxies of beans with a normal scope, which never change. Finding the container anew can take a walk of the stack. */
    private static final Map<Class<?>, Object> PROXIES = new ConcurrentHashMap<>();

    private Beans() {}

    public static <T> T get(Class<T> type) {
        Object known = PROXIES.get(type);
        return type.cast(known == null ? lookUp(type) : known);
    }

    /** A bean as its callers have it. Not every server checks the rules of a method that is called on {@code this}. */
    @SuppressWarnings("unchecked")
    public static <T> T self(T bean) {
        Class<?> type = bean.getClass();
        while (type.isSynthetic()) {
            type = type.getSuperclass();
        }
        // A bean whose calls are checked is of a subclass that the server has made.
        return type == bean.getClass() ? bean : (T) get(type);
    }

    /** Not by {@code CDI.select}, which keeps every reference to an EJB until the application stops. */
    private static Object lookUp(Class<?> type) {
        BeanManager manager = CDI.current().getBeanManager();
        Bean<?> bean = manager.resolve(manager.getBeans(type));
        if (bean == null) {
            throw new UnsatisfiedResolutionException("There is no bean of " + type);
        }
        Object reference = manager.getReference(bean, type, manager.createCreationalContext(bean));
        if (manager.isNormalScope(bean.getScope())) {
            PROXIES.put(type, reference);
        }
        return reference;
    }
}
