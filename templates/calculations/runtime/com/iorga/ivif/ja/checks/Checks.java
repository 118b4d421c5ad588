package com.iorga.ivif.ja.checks;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.checks.Unchecked.Broken;
import com.iorga.ivif.ja.database.Completion;
import com.iorga.ivif.ja.save.Written;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.event.service.spi.EventListenerRegistry;
import org.hibernate.event.spi.AbstractCollectionEvent;
import org.hibernate.event.spi.EventType;
import org.hibernate.event.spi.PostInsertEvent;
import org.hibernate.event.spi.PostInsertEventListener;
import org.hibernate.event.spi.PreCollectionRecreateEventListener;
import org.hibernate.event.spi.PreCollectionRemoveEventListener;
import org.hibernate.event.spi.PreCollectionUpdateEventListener;
import org.hibernate.event.spi.PreDeleteEventListener;
import org.hibernate.event.spi.PreInsertEventListener;
import org.hibernate.event.spi.PreUpdateEventListener;
import org.hibernate.persister.entity.EntityPersister;

/** Sees all that Hibernate writes, and lets no transaction commit that has broken a {@link Check}. */
@ApplicationScoped
public class Checks {

    private final Map<SharedSessionContractImplementor, Unchecked> bySession = new ConcurrentHashMap<>();

    @Inject
    EntityManagerFactory factory;

    @Inject
    EntityManager entityManager;

    void listen(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE) Startup startup) {
        EventListenerRegistry listeners =
                factory.unwrap(SessionFactoryImplementor.class).getEventEngine().getListenerRegistry();
        PreInsertEventListener inserts =
                event -> note(event.getSession(), event.getEntity(), Unchecked::noteComingOwners);
        PreUpdateEventListener updates = event -> note(event.getSession(), event.getEntity(), Unchecked::noteChange);
        PreDeleteEventListener deletes = event -> note(event.getSession(), event.getEntity(), Unchecked::noteChange);
        listeners.appendListeners(EventType.PRE_INSERT, inserts);
        listeners.appendListeners(EventType.POST_INSERT, new Inserted());
        listeners.appendListeners(EventType.PRE_UPDATE, updates);
        listeners.appendListeners(EventType.PRE_DELETE, deletes);
        listeners.appendListeners(EventType.PRE_COLLECTION_RECREATE, (PreCollectionRecreateEventListener) this::note);
        listeners.appendListeners(EventType.PRE_COLLECTION_UPDATE, (PreCollectionUpdateEventListener) this::note);
        listeners.appendListeners(EventType.PRE_COLLECTION_REMOVE, (PreCollectionRemoveEventListener) this::note);
    }

    /** A save is checked before its transaction ends, so that each fault can be laid at its row. */
    void checkSave(@Observes Written save) {
        Unchecked unchecked = bySession.get(entityManager.unwrap(SessionImplementor.class));
        List<Broken> broken = unchecked == null ? List.of() : unchecked.check();
        if (!broken.isEmpty()) {
            throw new Problem(400, messageOf(broken), broken.stream()
                    .flatMap(each -> save.errorAt(each.cause(), each.isOwn(), each.message()).stream())
                    .distinct().toList());
        }
    }

    private void note(AbstractCollectionEvent event) {
        note(event.getSession(), event.getAffectedOwnerOrNull(), Unchecked::noteLinks);
    }

    /** False, for a listener that lets the write go ahead. */
    private boolean note(SharedSessionContractImplementor session, Object record, BiConsumer<Unchecked, Object> how) {
        if (record != null && session.isEventSource() && !Rules.of(record.getClass()).isEmpty()) {
            how.accept(bySession.computeIfAbsent(session, this::begin), record);
        }
        return false;
    }

    private Unchecked begin(SharedSessionContractImplementor session) {
        Unchecked unchecked = new Unchecked(session);
        Completion.before(session, ending -> {
            List<Broken> broken = unchecked.check();
            if (!broken.isEmpty()) {
                throw new Problem(400, messageOf(broken));
            }
        });
        Completion.after(session, (isCommitted, ended) -> bySession.remove(session));
        return unchecked;
    }

    private static String messageOf(List<Broken> broken) {
        return broken.stream().map(Broken::message).distinct().collect(Collectors.joining(" "));
    }

    private final class Inserted implements PostInsertEventListener {

        @Override
        public void onPostInsert(PostInsertEvent event) {
            note(event.getSession(), event.getEntity(), Unchecked::noteInserted);
        }

        @Override
        public boolean requiresPostCommitHandling(EntityPersister persister) {
            return false;
        }
    }
}
