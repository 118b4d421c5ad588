package com.iorga.ivif.ja.tables;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.hibernate.Session;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.AbstractPreDatabaseOperationEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PreCollectionRecreateEventListener;
import org.hibernate.event.spi.PreCollectionUpdateEventListener;
import org.hibernate.event.spi.PreDeleteEventListener;
import org.hibernate.event.spi.PreInsertEventListener;
import org.hibernate.event.spi.PreUpdateEventListener;

/** Tells which record Hibernate was writing when the database refused, which the refusal itself does not. */
@ApplicationScoped
public class Writes {

    /**
     * @param properties those that get a new value; none when the record is deleted
     * @param collection the collection whose links are written, or null
     */
    public record Write(Object entity, Set<String> properties, Object collection) {}

    /** Sees the writes of one thread until it is closed. */
    public static final class Watch implements AutoCloseable {

        private Write last;

        /** Null before the first. */
        public Write last() {
            return last;
        }

        public void note(Write write) {
            last = write;
        }

        @Override
        public void close() {
            CURRENT.remove();
        }
    }

    private static final ThreadLocal<Watch> CURRENT = new ThreadLocal<>();

    @Inject
    EntityManager entityManager;

    @PostConstruct
    void listen() {
        EventListenerRegistry listeners = entityManager.getEntityManagerFactory()
                .unwrap(SessionFactoryImplementor.class).getEventEngine().getListenerRegistry();
        PreInsertEventListener inserts = event -> note(event, event.getState(), null);
        PreUpdateEventListener updates = event -> note(event, event.getState(), event.getOldState());
        PreDeleteEventListener deletes = event -> note(event, new Object[0], null);
        listeners.appendListeners(EventType.PRE_INSERT, inserts);
        listeners.appendListeners(EventType.PRE_UPDATE, updates);
        listeners.appendListeners(EventType.PRE_DELETE, deletes);
        listeners.appendListeners(EventType.PRE_COLLECTION_RECREATE, (PreCollectionRecreateEventListener) Writes::note);
        listeners.appendListeners(EventType.PRE_COLLECTION_UPDATE, (PreCollectionUpdateEventListener) Writes::note);
    }

    public Watch watch() {
        // In a batch, a statement would fail only after later records have been announced.
        entityManager.unwrap(Session.class).setJdbcBatchSize(1);
        CURRENT.set(new Watch());
        return CURRENT.get();
    }

    /** False, for a listener that lets the write go ahead. */
    private static boolean note(AbstractPreDatabaseOperationEvent event, Object[] state, Object[] before) {
        if (CURRENT.get() != null) {
            Set<String> changed = new HashSet<>();
            for (int index = 0; index < state.length; index++) {
                boolean isSame = before != null && Objects.deepEquals(state[index], before[index]);
                if (!isSame && state[index] != LazyPropertyInitializer.UNFETCHED_PROPERTY) {
                    changed.add(event.getPersister().getPropertyNames()[index]);
                }
            }
            if (event.getPersister().isVersioned()) {
                changed.remove(event.getPersister().getVersionMapping().getVersionAttribute().getAttributeName());
            }
            CURRENT.get().note(new Write(event.getEntity(), changed, null));
        }
        return false;
    }

    private static void note(AbstractCollectionEvent event) {
        if (CURRENT.get() != null) {
            CURRENT.get().note(new Write(event.getAffectedOwnerOrNull(), Set.of(), event.getCollection()));
        }
    }
}
