package com.iorga.ivif.ja;

import java.util.List;

/** An entity's service, with the further names that AndroMDA's DAOs have for its methods. */
public interface Dao<E, K> {

    E find(K key);

    List<E> findAll();

    E save(E entity);

    void delete(E entity);

    default E load(K key) {
        return find(key);
    }

    default List<E> loadAll() {
        return findAll();
    }

    default E create(E entity) {
        return save(entity);
    }

    default void update(E entity) {
        save(entity);
    }

    default void remove(E entity) {
        delete(entity);
    }
}
