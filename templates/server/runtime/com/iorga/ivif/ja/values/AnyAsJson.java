package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.FunctionalException;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Entity;
import java.nio.charset.StandardCharsets;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.Hibernate;

/** A value of any type, stored as JSON. It comes back as a text, a number, a truth value, a list or a map. */
public class AnyAsJson implements AttributeConverter<Object, String> {

    private static final int MAX_DEPTH = 100;

    @Override
    public String convertToDatabaseColumn(Object value) {
        return value == null ? null : new String(Json.write(plain(value, 0)), StandardCharsets.UTF_8);
    }

    @Override
    public Object convertToEntityAttribute(String stored) {
        return stored == null ? null : valueOf(Json.parse(stored));
    }

    private static Object plain(Object value, int depth) {
        if (value == null || value instanceof String || value instanceof Number || value instanceof Boolean
                || value instanceof byte[]) {
            return value;
        }
        if (value instanceof Temporal || value instanceof Enum || value instanceof UUID || value instanceof Character) {
            return value.toString();
        }
        if (depth > MAX_DEPTH || Hibernate.getClass(value).isAnnotationPresent(Entity.class)) {
            throw new FunctionalException(t("An Any cannot store a record, or a value that contains itself."));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(item -> plain(item, depth + 1)).toList();
        }
        Map<String, Object> members = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, item) -> members.put(String.valueOf(key), plain(item, depth + 1)));
        } else {
            Properties.fieldsOf(value.getClass()).forEach(field ->
                    members.put(field.getName(), plain(Properties.get(value, field.getName()), depth + 1)));
        }
        return members;
    }

    private static Object valueOf(JsonNode json) {
        if (json.isArray()) {
            List<Object> items = new ArrayList<>();
            json.forEach(item -> items.add(valueOf(item)));
            return items;
        }
        if (json.isObject()) {
            Map<String, Object> members = new LinkedHashMap<>();
            json.properties().forEach(member -> members.put(member.getKey(), valueOf(member.getValue())));
            return members;
        }
        if (json.isBoolean()) {
            return json.booleanValue();
        }
        return json.isNumber() ? json.numberValue() : json.textValue();
    }
}
