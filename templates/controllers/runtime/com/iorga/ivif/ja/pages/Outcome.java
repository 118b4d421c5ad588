package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.security.Guard;
import java.util.Arrays;
import java.util.List;

/**
 * How an action ends: with a page and what it is given. Each page has a {@code show} method that makes one.
 *
 * @param role the role that the action ran as, or null
 */
public record Outcome(Page page, List<Cell<Object>> arguments, String role) {

    /** The user stays on the page that ran the action. */
    public static final Outcome STAY = new Outcome(null, List.of());

    public Outcome(Page page, List<Cell<Object>> arguments) {
        this(page, arguments, null);
    }

    public static Outcome of(Page page, Object... arguments) {
        return new Outcome(page, Arrays.stream(arguments).map(Cell::new).toList(), Guard.runAsRole().orElse(null));
    }
}
