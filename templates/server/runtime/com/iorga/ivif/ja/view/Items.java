package com.iorga.ivif.ja.view;

/**
 * A collection that a form shows.
 *
 * @param rows the fields of each item; for {@link Mode#LINKS} only its identity and its order count
 */
public record Items(String key, String property, Mode mode, View<?> rows) {

    public enum Mode {
        /** Existing records are linked and unlinked. */
        LINKS,
        /** Records are created and edited in the form; removing one unlinks it. */
        ROWS,
        /** The same, and removing one deletes it. */
        OWNED_ROWS
    }
}
