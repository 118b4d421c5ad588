package com.iorga.ivif.ja.access;

import static com.iorga.ivif.ja.Words.later;
import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.EntityEntry;
import org.hibernate.engine.spi.SessionImplementor;

/**
 * Sees to it that a written record is still within the user's reach. Only the database can tell, so that takes a flush.
 * Whoever decides for itself when to flush opens a check, which gathers the records until then.
 */
public final class WriteCheck implements AutoCloseable {

    public static final String OUT_OF_REACH = later("This change would put the record out of your reach.");

    private record Expectation(RecordTest test, Supplier<Problem> refusal) {}

    private static final ThreadLocal<WriteCheck> OPEN = new ThreadLocal<>();

    private final WriteCheck outer = OPEN.get();
    private final Set<Object> admitted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Expectation> expectations = new ArrayList<>();

    private WriteCheck() {}

    public static WriteCheck open() {
        WriteCheck check = new WriteCheck();
        OPEN.set(check);
        return check;
    }

    /**
     * Stores a record if the user may. {@code stored} is the managed instance with its key, or null.
     *
     * @param store returns the instance that is managed from then on
     */
    public static <E> E saving(EntityManager entityManager, E record, E stored, Supplier<E> store) {
        WriteCheck open = OPEN.get();
        Right right = hasRow(entityManager, stored) ? Right.UPDATE : Right.CREATE;
        if (new RecordTest(right, record, null).extent() == Extent.ALL
                || (open != null && open.admitted.contains(Hibernate.unproxy(record)))) {
            return store.get();
        }
        Access.require(right, record);
        return together(entityManager, () -> {
            E saved = store.get();
            OPEN.get().expect(new RecordTest(right, saved, null), () -> new Problem(403, t(OUT_OF_REACH)));
            return saved;
        });
    }

    /** Flushes only after all the work, so that each of its records is first judged as it was stored. */
    public static <T> T together(EntityManager entityManager, Supplier<T> work) {
        if (OPEN.get() != null) {
            return work.get();
        }
        try (WriteCheck check = open()) {
            T result = work.get();
            if (!check.expectations.isEmpty()) {
                entityManager.flush();
                check.verify();
            }
            return result;
        }
    }

    /** The caller has checked this record, so its service need not. */
    public void admit(Object record) {
        admitted.add(Hibernate.unproxy(record));
    }

    /** The test is to hold once the record is written. */
    public void expect(RecordTest test, Supplier<Problem> refusal) {
        if (test.extent() != Extent.ALL) {
            expectations.add(new Expectation(test, refusal));
        }
    }

    /** Comes after the flush. */
    public void verify() {
        Set<RecordTest> doubtful = RecordTest.doubtful(expectations.stream().map(Expectation::test).toList());
        for (Expectation expectation : expectations) {
            if (doubtful.contains(expectation.test()) && !expectation.test().holds()) {
                throw expectation.refusal().get();
            }
        }
    }

    @Override
    public void close() {
        OPEN.set(outer);
    }

    /** A cascade makes a new record managed before it is written. */
    private static boolean hasRow(EntityManager entityManager, Object stored) {
        if (stored == null || !Hibernate.isInitialized(stored)) {
            return stored != null;
        }
        EntityEntry entry = entityManager.unwrap(SessionImplementor.class).getPersistenceContextInternal()
                .getEntry(Hibernate.unproxy(stored));
        return entry == null || entry.isExistsInDatabase();
    }
}
