package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.Date;
import java.util.List;
import java.util.function.Function;

/** A type whose values can be parsed from text. {@code expectation} is what a wrong value is told. */
record ScalarType<T>(Class<T> javaType, Matching matching, String expectation, Function<String, T> parser,
        Function<T, Object> writer) implements ValueType {

    @Override
    public Object fromJson(JsonNode json) {
        if (!json.isValueNode() || json.isNull()) {
            throw new InvalidValue(t(expectation));
        }
        return parse(json.asText());
    }

    @Override
    public Object toJson(Object value) {
        return writer.apply(javaType.cast(coerce(value)));
    }

    @Override
    public Object coerce(Object value) {
        if (javaType.isInstance(value)) {
            return value;
        }
        if (value.getClass() == Date.class) {
            return parse(((Date) value).toInstant().toString());
        }
        return parse(String.valueOf(value instanceof Coded<?> option ? option.getValue() : value));
    }

    @Override
    public String toText(Object value) {
        if (value instanceof Coded<?> option) {
            return option.phrase().text();
        }
        return value instanceof BigDecimal number ? number.toPlainString() : ValueType.super.toText(value);
    }

    @Override
    public List<Coded<?>> options() {
        return javaType.isEnum() ? List.of((Coded<?>[]) javaType.getEnumConstants()) : List.of();
    }

    private T parse(String text) {
        T value;
        try {
            value = parser.apply(text);
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            value = null;
        }
        if (value == null) {
            throw new InvalidValue(t(expectation));
        }
        return value;
    }
}
