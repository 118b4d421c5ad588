package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A number or a text that is chosen from a list. One that is stored already need not be in the list. */
record Choices(ValueType plain, List<Coded<?>> options) implements ValueType {

    @Override
    public Object fromJson(JsonNode json) {
        Object value = plain.fromJson(json);
        if (optionOf(value) == null) {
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
        Coded<?> option = optionOf(value);
        return option == null ? plain.toText(value) : option.phrase().text();
    }

    @Override
    public boolean standsFor(JsonNode json, Object value) {
        return plain.standsFor(json, value);
    }

    private Coded<?> optionOf(Object value) {
        return Coded.find(options.toArray(Coded<?>[]::new), value);
    }
}
