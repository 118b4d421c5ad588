package com.iorga.ivif.ja;

/** IVIF's view of an option of a selection. */
public interface Valuable<V> {

    /** What is stored for it. */
    V value();
}
