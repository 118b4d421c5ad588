package com.iorga.ivif.ja.importing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.iorga.ivif.ja.sheets.Line;
import java.util.HashSet;
import java.util.Set;

/** A row of a file on its way to being the row of a save. */
final class Draft {

    private final Line line;
    private final ObjectNode row = JsonNodeFactory.instance.objectNode();
    private final Set<String> unreadable = new HashSet<>();

    Draft(Line line) {
        this.line = line;
    }

    Line line() {
        return line;
    }

    ObjectNode row() {
        return row;
    }

    /** The keys of the fields whose cells are at fault, and so are left out of the row. */
    Set<String> unreadable() {
        return unreadable;
    }

    /** Whether what a save says about this field, or about the row, may only follow from a cell that is left out. */
    boolean explains(String key) {
        return key == null ? !unreadable.isEmpty() : unreadable.contains(key);
    }
}
