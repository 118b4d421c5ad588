package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.EntityBaseService;
import jakarta.ejb.TransactionAttribute;
import jakarta.ejb.TransactionAttributeType;
import java.util.List;

/** An entity's service as an EJB: a change needs a transaction, and reading does not start one. */
@TransactionAttribute(TransactionAttributeType.SUPPORTS)
public abstract class StatelessEntityService<E, K> extends EntityBaseService<E, K> {

    @Override
    public E find(K key) {
        return super.find(key);
    }

    @Override
    public List<E> findAll() {
        return super.findAll();
    }

    @Override
    public long count() {
        return super.count();
    }

    @Override
    @TransactionAttribute(TransactionAttributeType.REQUIRED)
    public E save(E entity) {
        return super.save(entity);
    }

    @Override
    @TransactionAttribute(TransactionAttributeType.REQUIRED)
    public void save(List<E> entities) {
        super.save(entities);
    }

    @Override
    @TransactionAttribute(TransactionAttributeType.REQUIRED)
    public void delete(E entity) {
        super.delete(entity);
    }
}
