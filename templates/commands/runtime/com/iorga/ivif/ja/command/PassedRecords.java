package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.RecordTest;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.access.WriteCheck;
import java.util.IdentityHashMap;
import java.util.Map;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Holds the records of a call to the rules on updates. They are managed, so a setter alone changes them, with no
 * service to check it.
 */
public final class PassedRecords {

    private record Before(RecordTest update, boolean wasAllowed, EntityPersister persister, Object[] values) {}

    private final Map<Object, Before> watched = new IdentityHashMap<>();
    private final SessionImplementor session;

    PassedRecords(SessionImplementor session) {
        this.session = session;
    }

    void watch(Object instance) {
        Object record = Hibernate.unproxy(instance);
        RecordTest update = new RecordTest(Right.UPDATE, record, null);
        if (update.extent() != Extent.ALL) {
            EntityPersister persister = session.getEntityPersister(null, record);
            watched.put(record, new Before(update, update.holds(), persister, persister.getValues(record)));
        }
    }

    /** A service has judged this record, under the rights that the operation chose to act with. */
    void release(Object instance) {
        watched.remove(Hibernate.unproxy(instance));
    }

    /** Comes after the flush. */
    void verify() {
        watched.forEach((record, before) -> {
            Object[] values = before.persister().getValues(record);
            if (!session.contains(record)
                    || before.persister().findDirty(values, before.values(), record, session) == null) {
                return;
            }
            if (!before.wasAllowed() || !before.update().holds()) {
                throw new Problem(403,
                        before.wasAllowed() ? t(WriteCheck.OUT_OF_REACH) : Access.refusalOf(Right.UPDATE));
            }
        });
    }
}
