package com.iorga.ivif.ja.tables;

import org.hibernate.event.internal.DefaultPersistEventListener;
import org.hibernate.event.service.spi.DuplicationStrategy;
import org.hibernate.event.service.spi.EventListenerGroup;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.PersistContext;
import org.hibernate.event.spi.PersistEventListener;
import org.hibernate.persister.entity.EntityPersister;

/** Hibernate's own way to store a new record, but with one of the {@link DrawnKeys} where a save has some. */
final class PersistWithDrawnKeys extends DefaultPersistEventListener implements DuplicationStrategy {

    /** The application's own listeners stay. */
    static void install(EventListenerGroup<PersistEventListener> listeners) {
        PersistWithDrawnKeys listener = new PersistWithDrawnKeys();
        listeners.addDuplicationStrategy(listener);
        listeners.appendListener(listener);
    }

    @Override
    public boolean areMatch(Object added, Object original) {
        return added == this && original.getClass() == DefaultPersistEventListener.class;
    }

    @Override
    public Action getAction() {
        return Action.REPLACE_ORIGINAL;
    }

    @Override
    protected Object saveWithGeneratedId(Object entity, String entityName, PersistContext context, EventSource session,
            boolean isNeededAtOnce) {
        Writes.Watch watch = Writes.watchOf(session);
        EntityPersister persister = session.getEntityPersister(entityName, entity);
        Object key = watch == null ? null : watch.keys().next(persister);
        if (key == null) {
            return super.saveWithGeneratedId(entity, entityName, context, session, isNeededAtOnce);
        }
        persister.setIdentifier(entity, key, session);
        return saveWithRequestedId(entity, key, entityName, context, session);
    }
}
