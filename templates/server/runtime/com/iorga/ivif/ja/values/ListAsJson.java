package com.iorga.ivif.ja.values;

import com.iorga.ivif.ja.http.Json;
import jakarta.persistence.AttributeConverter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A list of plain values, stored as JSON in one column. */
public abstract class ListAsJson<T> implements AttributeConverter<List<T>, String> {

    private final ValueType item;

    protected ListAsJson(ValueType item) {
        this.item = item;
    }

    @Override
    public String convertToDatabaseColumn(List<T> items) {
        if (items == null) {
            return null;
        }
        List<Object> json = items.stream().map(each -> each == null ? null : item.toJson(each)).toList();
        return new String(Json.write(json), StandardCharsets.UTF_8);
    }

    @Override
    @SuppressWarnings("unchecked")
    public List<T> convertToEntityAttribute(String stored) {
        List<T> items = new ArrayList<>();
        if (stored != null) {
            Json.parse(stored).forEach(each -> items.add(each.isNull() ? null : (T) item.fromJson(each)));
        }
        return items;
    }
}
