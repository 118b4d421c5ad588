package com.iorga.ivif.ja.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.view.Identity;

/** How a parameter or a result of an operation travels. No method is given null. */
public interface Carrier {

    /** What the operation takes for the JSON. A fault is noted at the place, and gives null. */
    Object read(JsonNode json, Spot spot);

    /** A string, a number, a boolean, or a list or map of these. */
    Object write(Object value);

    /** The entity whose records can be chosen for it, or null. */
    default Identity<?> chosen() {
        return null;
    }

    /** Null if it has none of this name. */
    default Carrier member(String name) {
        return null;
    }

    default Carrier list() {
        return new ListCarrier(this);
    }
}
