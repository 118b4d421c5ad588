package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.history.Change.Target;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.View;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a user is shown of one record's history: what the form has, as far as the rules let them read it. */
final class Disclosure {

    /**
     * @param collection null for the record itself
     * @param keys the name that each field has in a row of the form, in the form's order
     */
    record Shown(Items collection, Map<RecordedField, String> keys) {}

    private final Map<Target, Optional<Shown>> known = new HashMap<>();
    private final View<?> view;
    private final Object record;
    private final Records records;

    /** The record is null if it has been deleted. */
    Disclosure(View<?> view, Object record, Records records) {
        this.view = view;
        this.record = record;
        this.records = records;
    }

    Optional<Shown> of(Change change) {
        return known.computeIfAbsent(change.target(), target -> {
            Class<?> type = target.part().entity().identity().entityClass();
            return target.item() == null
                    ? Optional.of(new Shown(null, keysOf(view, target.part().fields(), record, type)))
                    : ofItem(target.part().collection(), target.item(), type);
        });
    }

    /** Null if the key is not one of today's, as after a change of its type. */
    static Identity.Key keyOf(Identity<?> identity, String json) {
        try {
            return (Identity.Key) identity.fromJson(Json.parse(json));
        } catch (InvalidValue outdated) {
            return null;
        }
    }

    private Optional<Shown> ofItem(RecordedCollection collection, String json, Class<?> owner) {
        Optional<Items> shown = view.collections().stream()
                .filter(items -> items.property().equals(collection.property()))
                .filter(items -> mayRead(record, owner, items.property())).findFirst();
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        Identity.Key key = keyOf(collection.items(), json);
        Object item = key == null ? null : records.entity(collection.items(), key);
        Class<?> type = collection.items().entityClass();
        return shown.filter(items -> mayRead(item, type, null))
                .map(items -> new Shown(items, keysOf(items.rows(), collection.fields(), item, type)));
    }

    private static Map<RecordedField, String> keysOf(View<?> rows, List<RecordedField> fields, Object stored,
            Class<?> type) {
        Map<RecordedField, String> keys = new LinkedHashMap<>();
        for (Column column : rows.columns()) {
            fields.stream().filter(field -> field.property().equals(column.property()))
                    .filter(field -> field.isSecret() || column.allows(Column.Use.READ))
                    .filter(field -> mayRead(stored, type, field.ownProperty()))
                    .forEach(field -> keys.putIfAbsent(field, column.key()));
        }
        return keys;
    }

    /** What is deleted is shown only to those who may read every row. Without a field, it is about the row. */
    private static boolean mayRead(Object stored, Class<?> type, String field) {
        return stored == null ? Access.mayAll(Right.READ, type, field) : Access.may(Right.READ, stored, field);
    }
}
