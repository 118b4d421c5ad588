package com.iorga.ivif.ja;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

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
        AtomicReference<E> saved = new AtomicReference<>();
        attempt(() -> saved.set(save(entity)));
        return saved.get();
    }

    default void update(E entity) {
        attempt(() -> save(entity));
    }

    default void remove(E entity) {
        attempt(() -> delete(entity));
    }

    /** Makes the change of {@link #create}, {@link #update} or {@link #remove}. */
    default void attempt(Runnable change) {
        change.run();
    }
}
