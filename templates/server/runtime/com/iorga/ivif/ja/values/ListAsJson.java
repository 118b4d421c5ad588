package com.iorga.ivif.ja.values;

import com.iorga.ivif.ja.http.Json;
import jakarta.persistence.AttributeConverter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A list of plain values, stored as JSON in one column. */
public abstract class ListAsJson<T> implements AttributeConverter<List<T>, String> {

    private final ValueType type;

    protected ListAsJson(ValueType item) {
        type = item.list();
    }

    @Override
    public String convertToDatabaseColumn(List<T> items) {
        return items == null ? null : new String(Json.write(type.toJson(items)), StandardCharsets.UTF_8);
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<T> convertToEntityAttribute(String stored) {
        return stored == null ? new ArrayList<>() : (List<T>) type.fromJson(Json.parse(stored));
    }
}
