package com.iorga.ivif.ja;

import com.iorga.ivif.ja.search.Searcher;
import com.iorga.ivif.ja.view.Identity;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.transaction.Transactional;
import java.util.List;

/**
 * Creates, reads, changes and deletes the records of one entity. Grids and forms save through these methods, so a rule
 * that an entity's own service adds by overriding them holds on every screen of that entity.
 */
public abstract class EntityBaseService<E, K> {

    /** The CDI event that comes before a record is saved. */
    public record Saving(Object entity) {}

    @Inject
    protected EntityManager entityManager;

    @Inject
    Searcher searcher;

    @Inject
    Event<Saving> saving;

    public abstract Identity<E> identity();

    protected Class<E> entityClass() {
        return identity().entityClass();
    }

    /** Null if there is no such record. */
    public E find(K key) {
        return entityManager.find(entityClass(), key);
    }

    public List<E> findAll() {
        CriteriaQuery<E> query = entityManager.getCriteriaBuilder().createQuery(entityClass());
        return entityManager.createQuery(query.select(query.from(entityClass()))).getResultList();
    }

    public long count() {
        CriteriaQuery<Long> query = entityManager.getCriteriaBuilder().createQuery(Long.class);
        query.select(entityManager.getCriteriaBuilder().count(query.from(entityClass())));
        return entityManager.createQuery(query).getSingleResult();
    }

    /** Stores a new or a changed record, and returns the instance that is managed from then on. */
    @Transactional
    public E save(E entity) {
        saving.fire(new Saving(entity));
        if (entity instanceof Computed computed) {
            computed.recompute();
        }
        if (entityManager.contains(entity)) {
            return entity;
        }
        Object key = entityManager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(entity);
        if (key != null && entityManager.find(entityClass(), key) != null) {
            return entityManager.merge(entity);
        }
        entityManager.persist(entity);
        return entity;
    }

    @Transactional
    public void save(List<E> entities) {
        entities.forEach(this::save);
    }

    @Transactional
    public void delete(E entity) {
        entityManager.remove(entityManager.contains(entity) ? entity : entityManager.merge(entity));
    }

    protected <R extends GridSearchResult> SearchResults<R> searchGrid(GridSearchParam<R> param) {
        return searcher.search(param);
    }
}
