package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.Preparation;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.history.RecordedEntities.Part;
import com.iorga.ivif.ja.tables.Tables.Overwriting;
import com.iorga.ivif.ja.tables.Writes;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManagerFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.hibernate.SessionEventListener;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostCollectionRecreateEventListener;
import org.hibernate.event.spi.PostCollectionRemoveEventListener;
import org.hibernate.event.spi.PostCollectionUpdateEventListener;
import org.hibernate.event.spi.PostDeleteEvent;
import org.hibernate.event.spi.PostDeleteEventListener;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostInsertEventListener;
import org.hibernate.event.spi.PostUpdateEvent;
import org.hibernate.event.spi.PostUpdateEventListener;
import org.hibernate.event.spi.PreCollectionRecreateEventListener;
import org.hibernate.event.spi.PreCollectionRemoveEventListener;
import org.hibernate.event.spi.PreCollectionUpdateEventListener;
import org.hibernate.event.spi.PreDeleteEventListener;
import org.hibernate.event.spi.PreUpdateEventListener;
import org.hibernate.persister.entity.EntityPersister;

/** Listens to every write of Hibernate's, whichever code has caused it. */
@ApplicationScoped
public class Recorder implements Preparation {

    private final Map<SharedSessionContractImplementor, Recording> recordings = new ConcurrentHashMap<>();

    @Inject
    EntityManagerFactory factory;

    @Inject
    RecordedEntities entities;

    @Inject
    HistoryTable table;

    @Inject
    SecurityService security;

    @Override
    public void prepare() {
        table.create();
        EventListenerRegistry listeners =
                factory.unwrap(SessionFactoryImplementor.class).getEventEngine().getListenerRegistry();
        PreUpdateEventListener updating = event -> beforeRow(event.getSession(), event.getEntity());
        PreDeleteEventListener deleting = event -> beforeRow(event.getSession(), event.getEntity());
        listeners.appendListeners(EventType.PRE_UPDATE, updating);
        listeners.appendListeners(EventType.PRE_DELETE, deleting);
        listeners.appendListeners(EventType.POST_INSERT, new WrittenRows());
        listeners.appendListeners(EventType.POST_UPDATE, new WrittenRows());
        listeners.appendListeners(EventType.POST_DELETE, new WrittenRows());
        listeners.appendListeners(EventType.PRE_COLLECTION_RECREATE,
                (PreCollectionRecreateEventListener) this::beforeLinks);
        listeners.appendListeners(EventType.PRE_COLLECTION_UPDATE,
                (PreCollectionUpdateEventListener) this::beforeLinks);
        listeners.appendListeners(EventType.PRE_COLLECTION_REMOVE,
                (PreCollectionRemoveEventListener) this::beforeLinks);
        listeners.appendListeners(EventType.POST_COLLECTION_RECREATE,
                (PostCollectionRecreateEventListener) this::afterLinks);
        listeners.appendListeners(EventType.POST_COLLECTION_UPDATE,
                (PostCollectionUpdateEventListener) this::afterLinks);
        listeners.appendListeners(EventType.POST_COLLECTION_REMOVE,
                (PostCollectionRemoveEventListener) this::afterLinks);
    }

    void beforeOverwrite(@Observes Overwriting event) {
        beforeRow(event.session(), event.entity());
    }

    /** False, for a listener that lets the write go ahead. */
    private boolean beforeRow(SharedSessionContractImplementor session, Object record) {
        List<Part> parts = partsOf(session, record);
        if (!parts.isEmpty()) {
            recordingOf(session).expect(record, () -> new Snapshot(session, record).ofRow(parts));
        }
        return false;
    }

    private void afterRow(SharedSessionContractImplementor session, Object record, Set<String> dirty) {
        List<Part> parts = partsOf(session, record);
        if (!parts.isEmpty()) {
            recordingOf(session).compare(record, new Snapshot(session, record).ofRow(parts), dirty);
        }
    }

    private void beforeLinks(AbstractCollectionEvent event) {
        Object owner = event.getAffectedOwnerOrNull();
        List<Part> parts = partsOf(event.getSession(), owner);
        if (!parts.isEmpty()) {
            recordingOf(event.getSession())
                    .expect(event.getCollection(), () -> new Snapshot(event.getSession(), owner).ofLinks(parts));
        }
    }

    private void afterLinks(AbstractCollectionEvent event) {
        Object owner = event.getAffectedOwnerOrNull();
        List<Part> parts = partsOf(event.getSession(), owner);
        if (!parts.isEmpty()) {
            recordingOf(event.getSession())
                    .compare(event.getCollection(), new Snapshot(event.getSession(), owner).ofLinks(parts), null);
        }
    }

    /** The events of a stateless session have none. */
    private List<Part> partsOf(SharedSessionContractImplementor session, Object record) {
        return session == null || record == null ? List.of() : entities.concerning(record.getClass());
    }

    private Recording recordingOf(SharedSessionContractImplementor session) {
        return recordings.computeIfAbsent(session, same -> {
            session.getEventListenerManager().addListener(new SessionEventListener() {
                @Override
                public void transactionCompletion(boolean successful) {
                    recordings.remove(session);
                }

                @Override
                public void end() {
                    recordings.remove(session);
                }
            });
            return new Recording(session, security.getCurrentUserName());
        });
    }

    private final class WrittenRows
            implements PostInsertEventListener, PostUpdateEventListener, PostDeleteEventListener {

        @Override
        public void onPostInsert(PostInsertEvent event) {
            Writes.whenWritten(event.getSession(), () -> afterRow(event.getSession(), event.getEntity(), null));
        }

        @Override
        public void onPostUpdate(PostUpdateEvent event) {
            String[] names = event.getPersister().getPropertyNames();
            int[] dirty = event.getDirtyProperties();
            afterRow(event.getSession(), event.getEntity(), dirty == null ? null
                    : Arrays.stream(dirty).mapToObj(index -> names[index]).collect(Collectors.toSet()));
        }

        @Override
        public void onPostDelete(PostDeleteEvent event) {
            afterRow(event.getSession(), event.getEntity(), null);
        }

        @Override
        public boolean requiresPostCommitHandling(EntityPersister persister) {
            return false;
        }
    }
}
