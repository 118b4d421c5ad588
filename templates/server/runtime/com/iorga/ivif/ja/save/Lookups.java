package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * Asks the database once for what many rows of a save would each ask. It answers only the usual case: a row that gets
 * no answer asks for itself, and is judged by the database's own idea of equality.
 */
final class Lookups {

    private final Records records;
    private final List<RowChange> changes;
    private final Map<Identity<?>, Map<Key, ?>> chosen = new HashMap<>();
    private final Map<Column, Boolean> unused = new HashMap<>();

    /** Nothing may be written while it is in use. */
    Lookups(Records records, List<RowChange> changes) {
        this.records = records;
        this.changes = changes;
    }

    /** The stored record with this key, if the user may read it. Null tells nothing. */
    Object chosen(Identity<?> target, Key key) {
        return chosen.computeIfAbsent(target, this::findChosen).get(key);
    }

    /** Whether no stored record has any of the values that the rows give to this column. False tells nothing. */
    boolean areUnused(Identity<?> identity, Column column, Function<RowChange, Object> valueOf) {
        return unused.computeIfAbsent(column, same -> {
            List<Object> values = changes.stream().filter(change -> change.values().containsKey(column))
                    .map(valueOf).filter(Objects::nonNull).toList();
            return values.size() > 1 && !records.isAnyStored(identity, column.property(), values);
        });
    }

    private Map<Key, ?> findChosen(Identity<?> target) {
        Set<Key> keys = new HashSet<>();
        try {
            changes.forEach(change -> change.values().forEach((column, value) -> {
                if (column.chosen() == target && value != null) {
                    keys.add((Key) target.coerce(value));
                }
            }));
        } catch (InvalidValue ofAnotherRow) {
            return Map.of();
        }
        if (keys.size() > 1) {
            return records.readableEntities(target, keys);
        }
        Key only = keys.iterator().next();
        return Collections.singletonMap(only, records.readableEntity(target, only));
    }
}
