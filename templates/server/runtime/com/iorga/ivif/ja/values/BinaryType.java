package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.Map;

/** The content of a file. It arrives as {@code {"data": base64}}; a row tells only its size, as {@code {"size": bytes}}. */
record BinaryType() implements ValueType {

    @Override
    public Object fromJson(JsonNode json) {
        JsonNode data = json.isObject() ? json.path("data") : json;
        try {
            if (data.isTextual()) {
                return Base64.getDecoder().decode(data.asText());
            }
        } catch (IllegalArgumentException e) {
            throw new InvalidValue(t("must be base64"));
        }
        throw new InvalidValue(t("must be a file"));
    }

    @Override
    public Object toJson(Object value) {
        return Map.of("size", sizeOf(value));
    }

    @Override
    public boolean standsFor(JsonNode json, Object value) {
        return value == null || json.isNull() ? value == null && json.isNull() : json.path("size").asInt(sizeOf(value)) == sizeOf(value);
    }

    @Override
    public Object coerce(Object value) {
        return value;
    }

    private static int sizeOf(Object value) {
        return value instanceof StoredFile file ? file.content().length : value instanceof byte[] bytes ? bytes.length : ((Number) value).intValue();
    }
}
