package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;

/** A number or a text that is chosen from a list. One that is stored already need not be in the list. */
record Choices(ValueType plain, Coded<?>[] options) implements ValueType {

    @Override
    public Object fromJson(JsonNode json) {
        Object value = plain.fromJson(json);
        if (Coded.find(options, value) == null) {
            throw new InvalidValue(t("must be one of the options"));
        }
        return value;
    }

    @Override
    public Object toJson(Object value) {
        return plain.toJson(value);
    }

    @Override
    public Object coerce(Object value) {
        return plain.coerce(value);
    }

    @Override
    public String toText(Object value) {
        Coded<?> option = Coded.find(options, value);
        return option == null ? plain.toText(value) : option.phrase().text();
    }

    @Override
    public boolean standsFor(JsonNode json, Object value) {
        return plain.standsFor(json, value);
    }
}
