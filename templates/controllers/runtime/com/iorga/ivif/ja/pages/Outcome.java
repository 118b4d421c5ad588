package com.iorga.ivif.ja.pages;

import java.util.Arrays;
import java.util.List;

/** How an action ends: with a page and what it is given. Each page has a {@code show} method that makes one. */
public record Outcome(Page page, List<Cell<Object>> arguments) {

    /** The user stays on the page that ran the action. */
    public static final Outcome STAY = new Outcome(null, List.of());

    public static Outcome of(Page page, Object... arguments) {
        return new Outcome(page, Arrays.stream(arguments).map(Cell::new).toList());
    }
}
