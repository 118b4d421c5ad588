package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Reads what {@link GraphWriter} wrote, and only as much as is asked for. It is given sealed data only. */
final class GraphReader {

    private static final class Gone extends Problem {

        Gone() {
            super(409, t("Someone else has deleted this record."));
        }
    }

    private final JsonNode nodes;
    private final Map<Integer, Object> known = new HashMap<>();
    private final Drafts drafts;
    private final Stamps stamps;
    private final Entities entities;
    private final Records records;

    GraphReader(JsonNode nodes, Drafts drafts, Stamps stamps, Entities entities, Records records) {
        this.nodes = nodes;
        this.drafts = drafts;
        this.stamps = stamps;
        this.entities = entities;
        this.records = records;
    }

    static Class<?> classNamed(String name) {
        try {
            return Class.forName(name, true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw Beans.get(Seal.class).expired();
        }
    }

    List<Object> readAll(JsonNode indexes) {
        List<Object> values = new ArrayList<>();
        indexes.forEach(index -> values.add(read(index)));
        return values;
    }

    Object read(JsonNode reference) {
        if (!reference.isInt()) {
            return null;
        }
        int index = reference.asInt();
        if (!known.containsKey(index)) {
            known.put(index, valueOf(index, nodes.get(index)));
        }
        return known.get(index);
    }

    /** What can be part of a cycle is made known before its parts are read. */
    private Object valueOf(int index, JsonNode node) {
        JsonNode first = node.get(1);
        return switch (node.get(0).asText()) {
            case "leaf" -> leaf(Leaves.named(first.asText()), node.get(2));
            case "option" -> classNamed(first.asText()).getEnumConstants()[node.get(2).asInt()];
            case "class" -> classNamed(first.asText());
            case "cell" -> new Cell<>(read(first));
            case "slot" -> Slot.of(read(first), node.get(2).asText());
            case "owned" -> Properties.get(read(first), node.get(2).asText());
            case "list" -> items(index, new ArrayList<>(), first);
            case "set" -> items(index, new LinkedHashSet<>(), first);
            case "map" -> map(readAll(first), readAll(node.get(2)));
            case "stored" -> stored(index, classNamed(first.asText()), node);
            default -> created(index, classNamed(first.asText()), node.get(2));
        };
    }

    private static Object leaf(Leaves.Leaf leaf, JsonNode text) {
        ValueType type = leaf.type();
        return leaf.javaType() == String.class ? text.asText() : type.fromJson(text);
    }

    /** A record that has been deleted since is simply no longer in its list. */
    private Object items(int index, Collection<Object> items, JsonNode references) {
        known.put(index, items);
        for (JsonNode reference : references) {
            try {
                items.add(read(reference));
            } catch (Gone deleted) {
                continue;
            }
        }
        return items;
    }

    private static Object map(List<Object> keys, List<Object> values) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < keys.size(); index++) {
            map.put(keys.get(index), values.get(index));
        }
        return map;
    }

    private Object created(int index, Class<?> type, JsonNode attributes) {
        Object bean = Properties.create(type);
        known.put(index, bean);
        attributes.properties().forEach(attribute -> Properties.set(bean, attribute.getKey(), read(attribute.getValue())));
        return bean;
    }

    private Object stored(int index, Class<?> type, JsonNode node) {
        Identity<?> identity = entities.serviceOf(type).identity();
        Identity.Key key = (Identity.Key) identity.fromJson(node.get(3));
        // Without a version, only a lock keeps the record as it was compared until it is saved.
        Object record = Ops.plain(identity.version() == null ? records.lockedEntity(identity, key) : records.entity(identity, key));
        if (record == null) {
            throw new Gone();
        }
        known.put(index, record);
        stamps.note(record, node.get(4).asText());
        node.get(2).properties().forEach(change -> drafts.write(record, Attributes.named(record, change.getKey()), read(change.getValue())));
        return record;
    }
}
