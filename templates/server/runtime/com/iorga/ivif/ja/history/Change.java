package com.iorga.ivif.ja.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.iorga.ivif.ja.history.HistoryTable.Row;
import com.iorga.ivif.ja.history.RecordedEntities.Part;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What one transaction has done in all to a record or to one item, however often it has written it. */
final class Change {

    /** A record, or with the key of an item that item. */
    record Target(Part part, String item) {}

    private final Row first;
    private final Row last;
    private final Map<RecordedField, JsonNode> from = new HashMap<>();
    private final Map<RecordedField, JsonNode> to = new HashMap<>();

    private Change(List<Row> rows) {
        first = rows.get(0);
        last = rows.get(rows.size() - 1);
        for (Row row : rows) {
            if (row.from() != null && !isCreation()) {
                row.from().forEach(from::putIfAbsent);
            }
            if (row.to() != null && !isDeletion()) {
                to.putAll(row.to());
            }
        }
    }

    /** Without what the transaction has both created and deleted. */
    static List<Change> in(List<Row> ofTransaction) {
        return ofTransaction.stream()
                .collect(Collectors.groupingBy(row -> new Target(row.part(), row.item()), LinkedHashMap::new,
                        Collectors.toList()))
                .values().stream().map(Change::new).filter(change -> !(change.isCreation() && change.isDeletion()))
                .toList();
    }

    Target target() {
        return new Target(part(), item());
    }

    Part part() {
        return first.part();
    }

    /** The key of the item, as JSON. */
    String item() {
        return first.item();
    }

    boolean isCreation() {
        return first.from() == null;
    }

    boolean isDeletion() {
        return last.to() == null;
    }

    boolean changes(RecordedField field) {
        return !from(field).equals(to(field));
    }

    JsonNode from(RecordedField field) {
        return from.getOrDefault(field, NullNode.getInstance());
    }

    JsonNode to(RecordedField field) {
        return to.getOrDefault(field, NullNode.getInstance());
    }
}
