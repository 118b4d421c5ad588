package com.iorga.ivif.ja.view;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.access.RuleWriter;
import java.lang.reflect.Field;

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

    public Field fieldIn(Identity<?> owner) {
        return Target.of(owner.entityClass(), property).field();
    }

    /** JPQL for whether the user may see that {@code r} is an item of {@code o}. Either end's rule can close that. */
    public String readableIf(Identity<?> owner) {
        String otherEnd = Target.mappedBy(fieldIn(owner));
        return "readable(o, " + owner.entityName() + ", " + property + ")"
                + (otherEnd.isEmpty() ? "" : " and readable(r, " + rows.identity().entityName() + ", " + otherEnd + ")");
    }

    boolean isReadableIn(Identity<?> owner) {
        return RuleWriter.extentOf(readableIf(owner)) != Extent.NONE
                && Access.maySome(Right.READ, rows.identity().entityClass());
    }
}
