package com.iorga.ivif.ja;

/** What every entity is in a project that has {@code <ivif-api>}. */
public interface IEntity<K> {

    /** Null while the record has no key. */
    K entityId();

    void entityId(K key);

    String displayName();
}
