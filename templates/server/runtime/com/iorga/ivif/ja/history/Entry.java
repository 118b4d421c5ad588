package com.iorga.ivif.ja.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.history.Disclosure.Shown;
import com.iorga.ivif.ja.history.HistoryTable.Stamp;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Identity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The changes of one transaction that a user is shown, and how they travel. */
final class Entry {

    private final Stamp stamp;
    private final Map<Change, Shown> changes = new LinkedHashMap<>();

    Entry(Stamp stamp, List<Change> all, Disclosure disclosure) {
        this.stamp = stamp;
        for (Change change : all) {
            disclosure.of(change)
                    .filter(shown -> change.isCreation() || change.isDeletion()
                            || shown.keys().keySet().stream().anyMatch(change::changes))
                    .ifPresent(shown -> changes.put(change, shown));
        }
    }

    /** Not even the time of a change to closed fields is told. */
    boolean isEmpty() {
        return changes.isEmpty();
    }

    Map<String, Object> toJson() {
        Optional<Change> own = changes.keySet().stream().filter(change -> change.item() == null).findFirst();
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("at", stamp.time().toString());
        json.put("by", stamp.user());
        json.put("kind", own.map(Entry::kindOf).orElse("update"));
        json.put("changes", own.map(this::fieldsOf).orElse(List.of()));
        json.put("items", changes.keySet().stream().filter(change -> change.item() != null).map(this::itemOf).toList());
        return json;
    }

    private Map<String, Object> itemOf(Change change) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("collection", changes.get(change).collection().key());
        json.put("key", Json.parse(change.item()));
        json.put("label", displayNameOf(change.part().collection().items(), change.item()));
        json.put("kind", change.isCreation() ? "add" : change.isDeletion() ? "remove" : "update");
        json.put("changes", fieldsOf(change));
        return json;
    }

    private List<Map<String, Object>> fieldsOf(Change change) {
        return changes.get(change).keys().entrySet().stream().filter(field -> change.changes(field.getKey()))
                .map(field -> fieldOf(change, field.getKey(), field.getValue())).toList();
    }

    private static Map<String, Object> fieldOf(Change change, RecordedField field, String key) {
        Map<String, Object> json = new LinkedHashMap<>(Map.of("field", key));
        if (field.isSecret() || StoredValues.isWithheld(change.from(field))
                || StoredValues.isWithheld(change.to(field))) {
            json.put("secret", true);
        } else {
            putValue(json, "from", field, change.from(field));
            putValue(json, "to", field, change.to(field));
        }
        return json;
    }

    /** A value gets a label if it is a record, or is not one that its field could have today. */
    private static void putValue(Map<String, Object> json, String side, RecordedField field, JsonNode value) {
        Enum<?> option = field.optionStoredAs(value.asText());
        json.put(side, option == null ? value : field.type().toJson(option));
        if (value.isNull() || option != null) {
            return;
        }
        if (field.type() instanceof Identity<?> target) {
            json.put(side + "Label", displayNameOf(target, value.toString()));
        } else if (field.isFile() && value instanceof ObjectNode file) {
            json.put(side, file.deepCopy().retain("name", "size"));
        } else if (field.isSelection() || !fits(field, value)) {
            json.put(side + "Label", value.isValueNode() ? value.asText() : value.toString());
        }
    }

    private static boolean fits(RecordedField field, JsonNode value) {
        try {
            field.type().fromJson(value);
            return true;
        } catch (InvalidValue outdated) {
            return false;
        }
    }

    private static String displayNameOf(Identity<?> identity, String json) {
        Identity.Key key = Disclosure.keyOf(identity, json);
        return key == null ? null : Access.displayName(identity, key);
    }

    private static String kindOf(Change change) {
        return change.isCreation() ? "create" : change.isDeletion() ? "delete" : "update";
    }
}
