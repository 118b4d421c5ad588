package com.iorga.ivif.ja.tables;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.hibernate.bytecode.enhance.spi.LazyPropertyInitializer;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.AbstractPreDatabaseOperationEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostInsertEventListener;
import org.hibernate.event.spi.PreCollectionRecreateEventListener;
import org.hibernate.event.spi.PreCollectionUpdateEventListener;
import org.hibernate.event.spi.PreDeleteEventListener;
import org.hibernate.event.spi.PreInsertEvent;
import org.hibernate.event.spi.PreInsertEventListener;
import org.hibernate.event.spi.PreUpdateEventListener;
import org.hibernate.persister.entity.EntityPersister;

/** Tells which record Hibernate was writing when the database refused, which the refusal itself does not. */
@ApplicationScoped
public class Writes {

    /**
     * @param properties those that get a new value; none when the record is deleted
     * @param collection the collection whose links are written, or null
     */
    public record Write(Object entity, Set<String> properties, Object collection) {

        static final Write UNKNOWN = new Write(null, Set.of(), null);

        static Write of(AbstractPreDatabaseOperationEvent event, Object[] state, Object[] before) {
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
            return new Write(event.getEntity(), changed, null);
        }
    }

    /** Sees the writes of one thread until it is closed. */
    public static final class Watch implements AutoCloseable {

        private final SessionImplementor session;
        private final DrawnKeys keys;
        private Write last;
        private Inserts inserts;

        private Watch(SessionImplementor session) {
            this.session = session;
            keys = new DrawnKeys(session);
        }

        /** Null before the first. */
        public Write last() {
            return last;
        }

        public void note(Write write) {
            last = write;
        }

        /** These new records are about to be stored, so their keys can be drawn together. */
        public void expect(Collection<Object> records) {
            keys.expect(records);
        }

        DrawnKeys keys() {
            return keys;
        }

        @Override
        public void close() {
            CURRENT.remove();
            if (inserts != null) {
                session.getJdbcCoordinator().abortBatch();
            }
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
        PersistWithDrawnKeys.install(listeners.getEventListenerGroup(EventType.PERSIST));
        listeners.prependListeners(EventType.PRE_INSERT, (PreInsertEventListener) Writes::beforeInsert);
        listeners.appendListeners(EventType.POST_INSERT, new Inserted());
        listeners.appendListeners(EventType.PRE_INSERT, inserts);
        listeners.appendListeners(EventType.PRE_UPDATE, updates);
        listeners.appendListeners(EventType.PRE_DELETE, deletes);
        listeners.appendListeners(EventType.PRE_COLLECTION_RECREATE, (PreCollectionRecreateEventListener) Writes::note);
        listeners.appendListeners(EventType.PRE_COLLECTION_UPDATE, (PreCollectionUpdateEventListener) Writes::note);
    }

    public Watch watch() {
        SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
        // In a batch of Hibernate's own, a statement would fail only after later records have been announced.
        session.setJdbcBatchSize(1);
        CURRENT.set(new Watch(session));
        return CURRENT.get();
    }

    /** For a listener that reads a new row, which may still be waiting in a batch. */
    public static void whenWritten(SharedSessionContractImplementor session, Runnable work) {
        Watch watch = watchOf(session);
        if (watch == null || watch.inserts == null) {
            work.run();
        } else {
            watch.inserts.whenWritten(work);
        }
    }

    /** Null also for the session of another transaction, which a service may have begun. */
    static Watch watchOf(SharedSessionContractImplementor session) {
        Watch watch = CURRENT.get();
        return watch != null && watch.session == session ? watch : null;
    }

    private static boolean beforeInsert(PreInsertEvent event) {
        Watch watch = watchOf(event.getSession());
        if (watch != null && watch.inserts == null) {
            watch.inserts = Inserts.begin(watch, watch.session.asEventSource());
        }
        if (watch != null && watch.inserts != null) {
            watch.inserts.before(event);
        }
        return false;
    }

    /** False, for a listener that lets the write go ahead. */
    private static boolean note(AbstractPreDatabaseOperationEvent event, Object[] state, Object[] before) {
        if (CURRENT.get() != null) {
            CURRENT.get().note(Write.of(event, state, before));
        }
        return false;
    }

    private static void note(AbstractCollectionEvent event) {
        if (CURRENT.get() != null) {
            CURRENT.get().note(new Write(event.getAffectedOwnerOrNull(), Set.of(), event.getCollection()));
        }
    }

    private static final class Inserted implements PostInsertEventListener {

        @Override
        public void onPostInsert(PostInsertEvent event) {
            Watch watch = watchOf(event.getSession());
            if (watch != null && watch.inserts != null && watch.inserts.after()) {
                watch.inserts = null;
            }
        }

        @Override
        public boolean requiresPostCommitHandling(EntityPersister persister) {
            return false;
        }
    }
}
