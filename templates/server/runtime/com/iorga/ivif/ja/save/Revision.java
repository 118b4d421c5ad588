package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Audited;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import java.util.Objects;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.persister.entity.EntityPersister;

/** Makes a change to the collections of a stored record count as a change of the record: in its version and audit. */
public final class Revision {

    private final EntityManager entityManager;
    private final Object entity;
    private final EntityPersister persister;
    private final Object versionRead;

    /** Comes before anything is written. */
    public Revision(EntityManager entityManager, Object owner) {
        this.entityManager = entityManager;
        entity = Relations.plain(owner);
        persister = entityManager.unwrap(SessionImplementor.class).getEntityPersister(null, entity);
        versionRead = version();
    }

    /** Comes before the record is stored. */
    public void stamp() {
        if (entity instanceof Audited audited && isUnrevised()) {
            audited.stampUpdate();
        }
    }

    /** Comes after the flush, which raises the version itself if it writes the record. */
    public void finish() {
        if (persister.isVersioned() && isUnrevised() && entityManager.contains(entity)) {
            entityManager.lock(entity, LockModeType.PESSIMISTIC_FORCE_INCREMENT);
        }
    }

    private boolean isUnrevised() {
        return Objects.equals(version(), versionRead);
    }

    private Object version() {
        return persister.isVersioned() ? persister.getVersion(entity) : null;
    }
}
