package com.iorga.ivif.ja.values;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.persistence.Entity;

/** The entity that a record is of. A query selects its class, and a row has its name. */
public record RecordType() implements ValueType {

    @Override
    public Object fromJson(JsonNode json) {
        return json.asText();
    }

    @Override
    public Object toJson(Object value) {
        if (!(value instanceof Class<?> type)) {
            return value;
        }
        String name = type.getAnnotation(Entity.class).name();
        return name.isEmpty() ? type.getSimpleName() : name;
    }

    @Override
    public Object coerce(Object value) {
        return value;
    }
}
