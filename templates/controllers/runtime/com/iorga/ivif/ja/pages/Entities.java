package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.EntityBaseService;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.Hibernate;

/** Finds the service of an entity that is known only when the application runs. */
@ApplicationScoped
public class Entities {

    private final Map<Class<?>, EntityBaseService<?, ?>> byClass = new HashMap<>();

    @Inject
    Instance<EntityBaseService<?, ?>> services;

    static boolean isEntity(Object value) {
        return value != null && isEntityClass(Hibernate.getClass(value));
    }

    static boolean isEntityClass(Class<?> type) {
        return type.isAnnotationPresent(Entity.class);
    }

    @PostConstruct
    void index() {
        services.forEach(service -> byClass.put(service.identity().entityClass(), service));
    }

    @SuppressWarnings("unchecked")
    <E> EntityBaseService<E, Object> serviceOf(Class<?> type) {
        if (!byClass.containsKey(type)) {
            throw new IllegalArgumentException(type.getSimpleName() + " is not an entity");
        }
        return (EntityBaseService<E, Object>) byClass.get(type);
    }
}
