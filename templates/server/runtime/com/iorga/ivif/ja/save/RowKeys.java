package com.iorga.ivif.ja.save;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Identity.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;

/** Reads a record's key out of a row. */
public final class RowKeys {

    private RowKeys() {}

    /** Null when any part is missing or invalid. {@code invalid} is told the field and the fault. */
    public static Key read(Identity<?> identity, JsonNode row, BiConsumer<String, String> invalid) {
        List<Object> values = new ArrayList<>();
        for (Part part : identity.parts()) {
            Object value = readPart(part, row, invalid);
            values.addAll(value instanceof Key key ? key.values() : Collections.singletonList(value));
        }
        return Identity.keyFrom(values);
    }

    /** A relation in a key is given by its own name, or by the values of its target's key. */
    static Object readPart(Part part, JsonNode row, BiConsumer<String, String> invalid) {
        if (part.type() instanceof Identity && !row.hasNonNull(part.name())) {
            return Identity.keyFrom(Identity.leavesOf(part).stream().map(leaf -> readPart(leaf, row, invalid)).toList());
        }
        try {
            Object value = part.type().read(row.path(part.name()));
            return "".equals(value) ? null : value;
        } catch (InvalidValue e) {
            invalid.accept(part.name(), e.getMessage());
            return null;
        }
    }
}
