package com.iorga.ivif.ja.values;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;

/** How values of one type travel. Apart from {@link #read}, {@link #same} and {@link #standsFor}, no method is given null. */
public interface ValueType {

    /** Which filters a column of the type takes. */
    enum Matching { TEXT, RANGE, EXACT }

    /** Throws {@link InvalidValue}. */
    Object fromJson(JsonNode json);

    /** A string, a number, a boolean, or a list or map of these. */
    Object toJson(Object value);

    /** Makes what Java code supplied, such as an int for a long, into this type. Throws {@link InvalidValue}. */
    Object coerce(Object value);

    default Matching matching() {
        return Matching.EXACT;
    }

    /** Those of a selection; none for any other type. */
    default List<Coded<?>> options() {
        return List.of();
    }

    /** As a person reads it in an export. */
    default String toText(Object value) {
        return String.valueOf(toJson(value));
    }

    default Object read(JsonNode json) {
        return json == null || json.isNull() || json.isMissingNode() ? null : fromJson(json);
    }

    default boolean same(Object a, Object b) {
        return a == null || b == null ? a == b : Objects.equals(toJson(a), toJson(b));
    }

    /**
     * Whether the JSON is this value, which may be null. What was sent out always is, even if it could not be typed in,
     * as a time with a fraction that another program has stored. Throws {@link InvalidValue}.
     */
    default boolean standsFor(JsonNode json, Object value) {
        boolean isAsSent = value != null && json.isTextual() && json.asText().equals(String.valueOf(toJson(value)));
        return isAsSent || same(read(json), value);
    }

    default ValueType list() {
        return new ListType(this);
    }
}
