package com.iorga.ivif.ja.classic;

import com.iorga.ivif.ja.view.Properties;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;

/** Keeps an object's public fields, which IVIF's code reads and assigns, in step with values kept by name. */
final class PublicFields {

    private final Object holder;
    private final Map<Field, Object> shown = new HashMap<>();

    PublicFields(Object holder) {
        this.holder = holder;
        for (Field field : Properties.fieldsOf(holder.getClass())) {
            if (Modifier.isPublic(field.getModifiers())) {
                shown.put(field, null);
            }
        }
    }

    /** A value of another type, such as a range of dates, leaves its field empty. */
    void show(Map<String, Object> values) {
        shown.replaceAll((field, before) -> {
            Object value = values.get(keyOf(field));
            return field.getType().isInstance(value) ? value : null;
        });
        shown.forEach((field, value) -> {
            try {
                field.set(holder, value);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** Hands over each field that has been assigned since it was last shown or handed over. */
    void collect(BiConsumer<String, Object> assigned) {
        shown.replaceAll((field, before) -> {
            Object value = valueOf(field);
            if (!Objects.equals(value, before)) {
                assigned.accept(keyOf(field), value);
            }
            return value;
        });
    }

    private Object valueOf(Field field) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A key that is a word of Java has a field that ends in an underscore. */
    private static String keyOf(Field field) {
        return field.getName().replaceFirst("_$", "");
    }
}
