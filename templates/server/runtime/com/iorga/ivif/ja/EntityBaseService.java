package com.iorga.ivif.ja;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.access.WriteCheck;
import com.iorga.ivif.ja.save.Deletable;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Searcher;
import com.iorga.ivif.ja.view.Identity;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.List;

/**
 * Creates, reads, changes and deletes the records of one entity. Grids and forms save through these methods, so a rule
 * that an entity's own service adds by overriding them holds on every screen of that entity.
 */
public abstract class EntityBaseService<E, K> {

    /** The CDI event that comes before a record is saved. */
    public record Saving(Object entity) {}

    /** The one that comes after, with the managed instance. It may not be written yet. */
    public record Saved(Object entity) {}

    @Inject
    protected EntityManager entityManager;

    @Inject
    Searcher searcher;

    @Inject
    Records records;

    @Inject
    Event<Saving> saving;

    @Inject
    Event<Saved> saved;

    public abstract Identity<E> identity();

    protected Class<E> entityClass() {
        return identity().entityClass();
    }

    /** The key as JPA takes it. */
    protected Object identifierOf(K key) {
        return key;
    }

    /** Null if there is no such record, or none that the user may read. */
    public E find(K key) {
        E found = entityManager.find(entityClass(), identifierOf(key));
        return found == null || Access.may(Right.READ, found) ? found : null;
    }

    public List<E> findAll() {
        return records.readableEntities(identity());
    }

    public long count() {
        return records.countReadable(identity());
    }

    /** Stores a new or a changed record, and returns the instance that is managed from then on. */
    @Transactional
    public E save(E entity) {
        saving.fire(new Saving(entity));
        if (entity instanceof Computed computed) {
            computed.recompute();
        }
        E stored = entityManager.contains(entity) ? entity : storedWithKeyOf(entity);
        E managed = WriteCheck.saving(entityManager, entity, stored, () -> {
            if (stored == null) {
                entityManager.persist(entity);
            }
            return stored == null || stored == entity ? entity : entityManager.merge(entity);
        });
        saved.fire(new Saved(managed));
        return managed;
    }

    @Transactional
    public void save(List<E> entities) {
        WriteCheck.together(entityManager, () -> {
            entities.forEach(this::save);
            return null;
        });
    }

    @Transactional
    public void delete(E entity) {
        E managed = entityManager.contains(entity) ? entity : entityManager.merge(entity);
        Deletable.whyNot(managed).ifPresent(reason -> {
            throw new Problem(403, reason);
        });
        entityManager.remove(managed);
    }

    protected <R extends GridSearchResult> SearchResults<R> searchGrid(GridSearchParam<R> param) {
        return searcher.search(param);
    }

    private E storedWithKeyOf(E entity) {
        Object key = entityManager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(entity);
        return key == null ? null : entityManager.find(entityClass(), key);
    }
}
