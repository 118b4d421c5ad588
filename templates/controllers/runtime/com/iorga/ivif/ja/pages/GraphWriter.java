package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hibernate.collection.spi.PersistentCollection;

/**
 * Writes the values that a page must remember as a table of nodes, each a list that starts with its kind. A value is
 * its index, so that what is one object before is one object after. A stored record is its key, its stamp and its drafts.
 */
final class GraphWriter {

    private final List<Object> nodes = new ArrayList<>();
    private final Map<Object, Integer> indexes = new IdentityHashMap<>();
    private final Drafts drafts;
    private final Stamps stamps;
    private final Entities entities;

    GraphWriter(Drafts drafts, Stamps stamps, Entities entities) {
        this.drafts = drafts;
        this.stamps = stamps;
        this.entities = entities;
    }

    List<Object> nodes() {
        return nodes;
    }

    List<Integer> writeAll(Collection<?> values) {
        return values.stream().map(this::write).toList();
    }

    /** Null for null. */
    Integer write(Object given) {
        Object value = Ops.plain(given);
        if (value == null || indexes.containsKey(value)) {
            return indexes.get(value);
        }
        int index = nodes.size();
        indexes.put(value, index);
        nodes.add(null);
        nodes.set(index, nodeOf(value));
        return index;
    }

    private List<Object> nodeOf(Object value) {
        Leaves.Leaf leaf = Leaves.of(value.getClass());
        if (leaf != null) {
            return node("leaf", leaf.name(), value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value.toString());
        }
        if (value instanceof Enum<?> option) {
            return node("option", option.getDeclaringClass().getName(), option.ordinal());
        }
        if (value instanceof Class<?> type) {
            return node("class", type.getName());
        }
        if (value instanceof Cell<?> cell) {
            return node("cell", write(cell.get()));
        }
        if (value instanceof Slot.Property slot) {
            return node("slot", write(slot.owner()), slot.name());
        }
        if (value instanceof PersistentCollection<?> items && drafts.isStored(items.getOwner()) && items.getRole() != null) {
            return node("owned", write(items.getOwner()), items.getRole().substring(items.getRole().lastIndexOf('.') + 1));
        }
        if (value instanceof Collection<?> items) {
            return node(value instanceof Set ? "set" : "list", writeAll(items));
        }
        if (value instanceof Map<?, ?> map) {
            return node("map", writeAll(map.keySet()), writeAll(map.values()));
        }
        return drafts.isStored(value) ? stored(value) : node("new", value.getClass().getName(), attributes(value, Attributes.of(value)));
    }

    private List<Object> stored(Object record) {
        Identity<?> identity = entities.serviceOf(record.getClass()).identity();
        var originals = drafts.originalsOf(record);
        Map<String, Integer> changes = new LinkedHashMap<>();
        originals.keySet().forEach(field -> changes.put(field.getName(), write(Drafts.valueOf(record, field))));
        return node("stored", record.getClass().getName(), changes, identity.toJson(identity.keyOf(record)), stamps.of(record, originals));
    }

    private Map<String, Integer> attributes(Object bean, List<Field> fields) {
        Map<String, Integer> values = new LinkedHashMap<>();
        fields.forEach(field -> values.put(field.getName(), write(Properties.get(bean, field.getName()))));
        return values;
    }

    private static List<Object> node(Object... parts) {
        return Arrays.asList(parts);
    }
}
