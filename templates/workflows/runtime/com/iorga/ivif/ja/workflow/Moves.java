package com.iorga.ivif.ja.workflow;

import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.FlushMode;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.engine.spi.Status;

/** Makes each change of a state its transition: it checks the move, and calls the hook once. */
@ApplicationScoped
public class Moves {

    /** The states that records have been let into, which may not be written yet. They go with their session. */
    private final Map<EntityEntry, Map<Workflow<?, ?>, Object>> admitted =
            Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Class<?>, List<Workflow<?, ?>>> byClass = new ConcurrentHashMap<>();
    private List<Workflow<?, ?>> workflows;

    @Inject
    Instance<Workflow<?, ?>> generated;

    @Inject
    EntityManager entityManager;

    @Inject
    Records records;

    @PostConstruct
    void gather() {
        workflows = generated.stream().toList();
    }

    /** So that it is the caller of save who is refused, and sees what the hook has done. */
    void onSaved(@Observes EntityBaseService.Saved saved) {
        Object record = Hibernate.unproxy(saved.entity());
        if (!workflowsOf(record).isEmpty()) {
            SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
            advance(session, record, session.getPersistenceContextInternal().getEntry(record));
        }
    }

    /** For the records that no service has saved. It tells whether any has moved. */
    boolean advanceAll(SessionImplementor session) {
        boolean moved = false;
        for (var held : session.getPersistenceContextInternal().reentrantSafeEntityEntries()) {
            moved |= advance(session, held.getKey(), held.getValue());
        }
        if (moved) {
            // A hook may have changed the state of another record.
            advanceAll(session);
        }
        return moved;
    }

    List<Workflow<?, ?>> workflowsOf(Object record) {
        return byClass.computeIfAbsent(record.getClass(), type -> workflows.stream()
                .filter(workflow -> workflow.identity().entityClass().isAssignableFrom(type))
                .toList());
    }

    /** The state that the record's next transition starts from. */
    Object stateOf(Workflow<?, ?> workflow, EntityEntry entry) {
        Object loaded = entry.getLoadedValue(workflow.property());
        return admitted.getOrDefault(entry, Map.of()).getOrDefault(workflow, loaded);
    }

    private boolean advance(SessionImplementor session, Object record, EntityEntry entry) {
        if (entry == null || entry.getStatus() != Status.MANAGED || entry.getLoadedState() == null) {
            return false;
        }
        boolean moved = false;
        for (Workflow<?, ?> workflow : workflowsOf(record)) {
            if (!entry.isExistsInDatabase()) {
                workflow.requireInitial(entry.getLoadedValue(workflow.property()));
            }
            // A hook may move its own record on.
            while (workflow.isMove(stateOf(workflow, entry), Properties.get(record, workflow.property()))) {
                admit(session, workflow, record, entry).run();
                moved = true;
            }
        }
        return moved;
    }

    private Runnable admit(SessionImplementor session, Workflow<?, ?> workflow, Object record, EntityEntry entry) {
        Object target = Properties.get(record, workflow.property());
        FlushMode mode = session.getHibernateFlushMode();
        // No query may write the state before it is admitted.
        session.setHibernateFlushMode(FlushMode.MANUAL);
        try {
            if (entry.isExistsInDatabase()) {
                lockAsRead(session, workflow, record, entry.getLoadedValue(workflow.property()));
            }
            Runnable hook = workflow.admit(record, stateOf(workflow, entry), target);
            admitted.computeIfAbsent(entry, none -> new HashMap<>()).put(workflow, target);
            return hook;
        } finally {
            session.setHibernateFlushMode(mode);
        }
    }

    /** Of two transactions that have read the same state, only the first moves the record, with a version or not. */
    private void lockAsRead(SessionImplementor session, Workflow<?, ?> workflow, Object record, Object read) {
        Identity<?> identity = workflow.identity();
        Identity.Key key = identity.keyOf(record);
        records.lockedEntity(identity, key);
        StringBuilder jpql = new StringBuilder("select r." + workflow.property() + " from " + identity.entityName());
        List<String> columns = identity.keyExpressions("r");
        for (int index = 0; index < columns.size(); index++) {
            jpql.append(index == 0 ? " r where " : " and ").append(columns.get(index)).append(" = :key").append(index);
        }
        TypedQuery<Object> query = session.createQuery(jpql.toString(), Object.class);
        for (int index = 0; index < columns.size(); index++) {
            query.setParameter("key" + index, key.values().get(index));
        }
        if (!query.getResultList().contains(read)) {
            throw new Problem(Fault.STALE.status(), Fault.STALE.atRow());
        }
    }
}
