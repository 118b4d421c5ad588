package com.iorga.ivif.ja.workflow;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.interceptor.Interceptor;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import org.hibernate.FlushMode;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.event.internal.AbstractFlushingEventListener;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AutoFlushEvent;
import org.hibernate.event.spi.AutoFlushEventListener;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.FlushEvent;
import org.hibernate.event.spi.FlushEventListener;
import org.hibernate.event.spi.PreInsertEvent;
import org.hibernate.event.spi.PreInsertEventListener;
import org.hibernate.event.spi.PreUpdateEvent;
import org.hibernate.event.spi.PreUpdateEventListener;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Holds every write of Hibernate to the workflows. Moves are made before a flush begins, when a hook can still run
 * queries and change records.
 */
public final class MoveListener extends AbstractFlushingEventListener
        implements FlushEventListener, AutoFlushEventListener, PreInsertEventListener, PreUpdateEventListener {

    @ApplicationScoped
    public static class Registration {

        void register(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) Startup event,
                EntityManagerFactory factory, Moves moves) {
            EventListenerRegistry listeners =
                    factory.unwrap(SessionFactoryImplementor.class).getEventEngine().getListenerRegistry();
            MoveListener listener = new MoveListener(moves);
            listeners.prependListeners(EventType.FLUSH, listener);
            listeners.prependListeners(EventType.AUTO_FLUSH, listener);
            listeners.appendListeners(EventType.PRE_INSERT, listener);
            listeners.appendListeners(EventType.PRE_UPDATE, listener);
        }
    }

    private final Moves moves;

    private MoveListener(Moves moves) {
        this.moves = moves;
    }

    @Override
    public void onFlush(FlushEvent event) {
        moves.advanceAll(event.getSession());
    }

    @Override
    public void onAutoFlush(AutoFlushEvent event) {
        EventSource session = event.getSession();
        if (!session.getHibernateFlushMode().lessThan(FlushMode.AUTO) && moves.advanceAll(session)) {
            // Hibernate has prepared this flush already, and knows nothing of what the hooks have done since.
            preFlush(session, session.getPersistenceContextInternal());
        }
    }

    @Override
    public boolean onPreInsert(PreInsertEvent event) {
        for (Workflow<?, ?> workflow : moves.workflowsOf(event.getEntity())) {
            workflow.requireInitial(stateIn(event.getState(), event.getPersister(), workflow));
        }
        return false;
    }

    /** A state that has changed during the flush, as in a JPA callback, comes too late for its hook. */
    @Override
    public boolean onPreUpdate(PreUpdateEvent event) {
        for (Workflow<?, ?> workflow : moves.workflowsOf(event.getEntity())) {
            EntityEntry entry = event.getSession().getPersistenceContextInternal().getEntry(event.getEntity());
            Object written = stateIn(event.getState(), event.getPersister(), workflow);
            if (entry != null && workflow.isMove(moves.stateOf(workflow, entry), written)) {
                throw new IllegalStateException(workflow.identity().entityName() + "." + workflow.property()
                        + " has transitions, so it cannot be changed during a flush");
            }
        }
        return false;
    }

    private static Object stateIn(Object[] values, EntityPersister persister, Workflow<?, ?> workflow) {
        return values[List.of(persister.getPropertyNames()).indexOf(workflow.property())];
    }
}
