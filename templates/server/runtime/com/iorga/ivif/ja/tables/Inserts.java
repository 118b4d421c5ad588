package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.tables.Writes.Watch;
import com.iorga.ivif.ja.tables.Writes.Write;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.HibernateException;
import org.hibernate.event.spi.EventSource;
import org.hibernate.event.spi.PreInsertEvent;
import org.hibernate.jpa.event.spi.CallbackType;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Sends the inserts of a flush to the database in batches. No driver tells reliably which row of a batch was refused,
 * so after a refusal it goes back to a savepoint and sends them again one by one.
 */
final class Inserts {

    /** Fewer do not make up for the savepoint. */
    private static final int FEWEST = 5;
    private static final int MOST = 1000;
    /** Every database takes a packet of this size. */
    private static final int MOST_BYTES = 1 << 20;
    private static final int BYTES_OF_A_VALUE = 20;
    private static final String SAVEPOINT = "savepoint ivif_inserts";

    private final Watch watch;
    private final EventSource session;
    private final int expected;
    private final List<PreInsertEvent> all = new ArrayList<>();
    private final List<Runnable> waiting = new ArrayList<>();
    private int unsent;
    private long unsentBytes;

    private Inserts(Watch watch, EventSource session, int expected) {
        this.watch = watch;
        this.session = session;
        this.expected = expected;
    }

    /** Comes before the first insert that Hibernate has queued. Null if they are to go one by one. */
    static Inserts begin(Watch watch, EventSource session) {
        int queued = session.getActionQueue().numberOfInsertions();
        if (queued < FEWEST) {
            return null;
        }
        Inserts inserts = new Inserts(watch, session, queued);
        inserts.run(SAVEPOINT);
        return inserts;
    }

    /** The batch is always sent from here: a failure that passed through Hibernate would end the transaction. */
    void before(PreInsertEvent insert) {
        long bytes = sizeOf(insert.getState());
        boolean isAlone = bytes > MOST_BYTES || !canWait(insert.getPersister());
        if (unsent > 0 && (unsent == MOST || unsentBytes + bytes > MOST_BYTES
                || insert.getPersister() != all.get(all.size() - 1).getPersister())) {
            send();
        }
        all.add(insert);
        session.setJdbcBatchSize(isAlone ? 1 : MOST + 1);
        if (!isAlone) {
            unsent++;
            unsentBytes += bytes;
        }
    }

    /** True after the last. */
    boolean after() {
        if (all.size() < expected) {
            return false;
        }
        send();
        run("release " + SAVEPOINT);
        return true;
    }

    void whenWritten(Runnable work) {
        if (unsent == 0) {
            work.run();
        } else {
            waiting.add(work);
        }
    }

    private void send() {
        session.setJdbcBatchSize(1);
        unsent = 0;
        unsentBytes = 0;
        try {
            session.getJdbcCoordinator().executeBatch();
        } catch (HibernateException failure) {
            throw traced(failure);
        }
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    /** The refusal of the first row that the database does not take, which the watch then has as its last. */
    private HibernateException traced(HibernateException ofBatch) {
        watch.note(Write.UNKNOWN);
        try {
            run("rollback to " + SAVEPOINT);
        } catch (HibernateException lost) {
            // As after a deadlock, for which MariaDB rolls back the whole transaction.
            ofBatch.addSuppressed(lost);
            return ofBatch;
        }
        for (PreInsertEvent insert : all) {
            try {
                insert.getPersister().getInsertCoordinator()
                        .insert(insert.getEntity(), insert.getId(), insert.getState(), session);
            } catch (HibernateException ofRow) {
                watch.note(Write.of(insert, insert.getState(), null));
                return ofRow;
            }
        }
        return ofBatch;
    }

    /** A batch fills one table after the other, and a callback may look for its row. */
    private boolean canWait(EntityPersister persister) {
        return persister.getPropertySpaces().length == 1 && !session.getFactory().getEventEngine().getCallbackRegistry()
                .hasRegisteredCallbacks(persister.getMappedClass(), CallbackType.POST_PERSIST);
    }

    /** Not by JDBC's own methods, which a pool refuses within a managed transaction. */
    private void run(String sql) {
        session.doWork(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.execute(sql);
            }
        });
    }

    private static long sizeOf(Object[] state) {
        long bytes = 0;
        for (Object value : state) {
            bytes += value instanceof String text ? 3L * text.length()
                    : value instanceof byte[] content ? content.length : BYTES_OF_A_VALUE;
        }
        return bytes;
    }
}
