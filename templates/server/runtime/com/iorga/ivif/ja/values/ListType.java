package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The values of an IN. A single value is taken as a list of one. */
public record ListType(ValueType item) implements ValueType {

    /** Well below the number of parameters that databases accept. */
    private static final int MAX_ITEMS = 5000;

    @Override
    public Object fromJson(JsonNode json) {
        if (json.size() > MAX_ITEMS) {
            throw new InvalidValue(t("must have at most {0} values", MAX_ITEMS));
        }
        List<Object> values = new ArrayList<>();
        for (JsonNode element : json.isArray() ? json : List.of(json)) {
            values.add(item.fromJson(element));
        }
        return values;
    }

    @Override
    public Object toJson(Object value) {
        return ((Collection<?>) value).stream().map(item::toJson).toList();
    }

    @Override
    public Object coerce(Object value) {
        Collection<?> values = value instanceof Collection<?> collection ? collection
                : value instanceof Object[] array ? Arrays.asList(array) : List.of(value);
        return values.stream().map(item::coerce).toList();
    }
}
