package com.iorga.ivif.ja.access;

/** For how many of an entity's records the user has a right, as far as their roles tell. */
public enum Extent {
    NONE, SOME, ALL;

    public Extent and(Extent other) {
        return compareTo(other) < 0 ? this : other;
    }
}
