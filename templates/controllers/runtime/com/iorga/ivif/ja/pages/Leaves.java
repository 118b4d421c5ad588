package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** The plain values of ISML, by the names that the browser knows their types by. */
final class Leaves {

    record Leaf(String name, Class<?> javaType, ValueType type) {}

    private static final List<Leaf> ALL = List.of(
            new Leaf("string", String.class, Types.STRING),
            new Leaf("character", Character.class, Types.CHARACTER),
            new Leaf("boolean", Boolean.class, Types.BOOLEAN),
            new Leaf("integer", Integer.class, Types.INTEGER),
            new Leaf("long", Long.class, Types.LONG),
            new Leaf("float", Float.class, Types.FLOAT),
            new Leaf("double", Double.class, Types.DOUBLE),
            new Leaf("decimal", BigDecimal.class, Types.DECIMAL),
            new Leaf("date", LocalDate.class, Types.DATE),
            new Leaf("time", LocalTime.class, Types.TIME),
            new Leaf("datetime", Instant.class, Types.DATETIME),
            new Leaf("uuid", UUID.class, Types.UUID),
            new Leaf("binary", byte[].class, Types.BINARY));

    private Leaves() {}

    static Leaf named(String name) {
        return ALL.stream().filter(leaf -> leaf.name().equals(name)).findFirst().orElseThrow();
    }

    /** Null for any other class. */
    static Leaf of(Class<?> javaType) {
        return ALL.stream().filter(leaf -> leaf.javaType() == javaType).findFirst().orElse(null);
    }

    /** A value for a query's parameter, as the type of the attribute that it is compared with. */
    static Object convert(Object value, Class<?> wanted) {
        if (value == null || wanted == null || wanted.isInstance(value)) {
            return value;
        }
        if (wanted.isEnum()) {
            return Arrays.stream(wanted.getEnumConstants())
                    .filter(option -> option.toString().equals(value) || ((Coded<?>) option).getValue().equals(value))
                    .findFirst().orElse(null);
        }
        return of(wanted) == null ? value : of(wanted).type().coerce(value);
    }
}
