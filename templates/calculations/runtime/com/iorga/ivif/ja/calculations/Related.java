package com.iorga.ivif.ja.calculations;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.ComputedFields;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.LazyInitializationException;
import org.hibernate.collection.spi.AbstractPersistentCollection;
import org.hibernate.collection.spi.PersistentCollection;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.ManagedEntity;
import org.hibernate.engine.spi.PersistenceContext;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.proxy.HibernateProxy;

/** Reads the records that a computed field is made of, as they would be stored now. */
public final class Related {

    private Related() {}

    /** A record whose session has ended cannot load its relations, so the database is asked for the result. */
    public static <T> T orStored(Object record, String field, Class<T> type, Supplier<T> computation) {
        try {
            return computation.get();
        } catch (LazyInitializationException detached) {
            EntityManager entityManager = Beans.get(EntityManager.class);
            String entity = entityManager.getMetamodel().entity(record.getClass()).getName();
            String jpql = "select r." + field + " from " + entity + " r where r = :record";
            List<?> found = entityManager.createQuery(ComputedFields.expand(jpql, "r", record.getClass()))
                    .setParameter("record", record).getResultList();
            return found.isEmpty() ? null : type.cast(found.get(0));
        }
    }

    public static <T> Stream<T> items(Object holder, Collection<T> collection) {
        return items(holder, collection, null, null);
    }

    /**
     * JPA leaves a collection as it was loaded when an item is added, moved or deleted from the item's side. So the
     * items that the session holds are asked for their owners.
     */
    public static <T> Stream<T> items(Object holder, Collection<T> collection, Class<T> type,
            Function<T, Object> ownersOf) {
        List<T> items = collection == null ? new ArrayList<>() : new ArrayList<>(collection);
        Object owner = Hibernate.unproxy(holder);
        SharedSessionContractImplementor session = sessionOf(owner, collection);
        if (session == null) {
            return items.stream();
        }
        PersistenceContext context = session.getPersistenceContextInternal();
        Object snapshot = collection instanceof PersistentCollection<?> loaded ? loaded.getStoredSnapshot() : null;
        Set<Object> known = identities(snapshot instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) snapshot);
        items.removeIf(item -> {
            Object plain = Hibernate.unproxy(item);
            EntityEntry entry = context.getEntry(plain);
            // A deleted record has no entry once it is flushed, and a new one has none until it is saved.
            return entry == null ? known.contains(plain) : entry.getStatus().isDeletedOrGone()
                    || (type != null && !belongs(ownersOf.apply(item), owner, true));
        });
        if (type != null) {
            known.addAll(identities(collection));
            for (Map.Entry<Object, EntityEntry> held : context.reentrantSafeEntityEntries()) {
                Object other = held.getKey();
                if (type.isInstance(other) && Hibernate.isInitialized(other) && !known.contains(other)
                        && !held.getValue().getStatus().isDeletedOrGone()
                        && belongs(ownersOf.apply(type.cast(other)), owner, false)) {
                    items.add(type.cast(other));
                }
            }
        }
        return items.stream();
    }

    /** Null for a record that is new or detached. One that has just been saved may still have its own plain list. */
    private static SharedSessionContractImplementor sessionOf(Object owner, Collection<?> collection) {
        if (collection instanceof AbstractPersistentCollection<?> loaded) {
            return loaded.getSession();
        }
        boolean isManaged = owner instanceof ManagedEntity managed && managed.$$_hibernate_getEntityEntry() != null;
        return isManaged ? Beans.get(EntityManager.class).unwrap(SessionImplementor.class) : null;
    }

    /** Owners that are not loaded have not changed, so the collection is right about them. */
    private static boolean belongs(Object owners, Object owner, boolean isListed) {
        if (owners instanceof Collection<?> all) {
            return Hibernate.isInitialized(all) ? identities(all).contains(owner) : isListed;
        }
        return plain(owners) == owner;
    }

    private static Set<Object> identities(Collection<?> records) {
        Set<Object> identities = Collections.newSetFromMap(new IdentityHashMap<>());
        if (records != null) {
            records.forEach(record -> identities.add(plain(record)));
        }
        return identities;
    }

    /** It loads nothing. */
    private static Object plain(Object record) {
        var proxy = HibernateProxy.extractLazyInitializer(record);
        return proxy == null || proxy.getSession() == null ? record : proxy.getImplementation(proxy.getSession());
    }
}
