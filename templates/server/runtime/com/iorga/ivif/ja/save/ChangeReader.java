package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.later;
import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.search.Scope;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Identity.Part;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.Properties;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.PersistenceException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a row of a save into a change, and refuses what the view does not allow. It changes no stored record. */
@ApplicationScoped
public class ChangeReader {

    static final String STALE = later("Someone else has changed this row. Reload it and make your change again.");
    private static final String GONE = later("Someone else has deleted this row.");

    @Inject
    Records records;

    @Inject
    NewRecords newRecords;

    /** The changes that the rows of a save ask for, in their order. */
    List<RowChange> read(SearchRequest request, JsonNode rows, Batch batch, List<RowError> errors) {
        View<?> view = request.view();
        List<RowChange> changes = readRows(view, Reach.of(request), request.scopes(), rows, index -> new Place(index, null, errors));
        changes.forEach(batch::addRow);
        changes.forEach(batch::announce);
        // Only now, since an item may link to any new row of the save.
        for (RowChange change : changes.stream().filter(RowChange::isEdit).toList()) {
            Key key = change.kind() == Kind.CREATE ? null : view.identity().keyOf(change.entity());
            change.items().addAll(readItems(view, key, rows.get(change.place().row()), change.place(), batch));
        }
        return changes;
    }

    /** {@code reach} is null for the items of a record that is itself new. */
    private List<RowChange> readRows(View<?> view, Reach reach, List<Scope> scopes, JsonNode rows, IntFunction<Place> places) {
        List<Key> keys = new ArrayList<>();
        Set<Key> deleted = new HashSet<>();
        for (JsonNode row : rows) {
            Place place = places.apply(keys.size());
            if (!row.isObject()) {
                throw place.refusal(400, null, t("A row must be a JSON object."));
            }
            keys.add(RowKeys.read(view.identity(), row, place::reject));
            if (row.path("$delete").asBoolean()) {
                deleted.add(keys.get(keys.size() - 1));
            }
        }
        boolean areAllNew = areAllNew(view.identity(), rows, keys);
        RowChange[] changes = new RowChange[keys.size()];
        // Two saves that lock their records in the same order cannot each wait for the other.
        for (int index : IntStream.range(0, changes.length).boxed().sorted(Comparator.comparing(at -> String.valueOf(keys.get(at)))).toList()) {
            Key key = keys.get(index);
            Place place = places.apply(index);
            try {
                changes[index] = readRow(view, reach, scopes, rows.get(index), key, areAllNew || (key != null && deleted.contains(key)), place);
            } catch (PersistenceException e) {
                Problem problem = DatabaseFaults.translate(e);
                throw problem == null ? e : place.refusal(problem.status(), null, problem.getMessage());
            }
        }
        return List.of(changes);
    }

    /** Spares new rows that bring their own keys a look-up each. */
    private boolean areAllNew(Identity<?> identity, JsonNode rows, List<Key> keys) {
        List<Part> leaves = identity.leaves();
        List<Object> given = IntStream.range(0, keys.size()).filter(index -> keys.get(index) != null && rows.get(index).path("$new").asBoolean())
                .mapToObj(index -> keys.get(index).values().get(0)).toList();
        return leaves.size() == 1 && given.size() > 1 && !records.isAnyStored(identity, leaves.get(0).property(), given);
    }

    /** A new row can take a key that is free, or that of a row which the same save deletes. */
    private RowChange readRow(View<?> view, Reach reach, List<Scope> scopes, JsonNode row, Key key, boolean isKeyFreed, Place place) {
        Identity<?> identity = view.identity();
        boolean deletes = row.path("$delete").asBoolean();
        WriteRules.refuseClosed(view, row, place);
        boolean isReplacement = isKeyFreed && row.path("$new").asBoolean() && !deletes;
        // The lock makes comparing and writing one step, also for an entity that has no version.
        Object entity = key == null || isReplacement ? null : records.lockedEntity(identity, key);
        if (entity == null) {
            boolean wasStored = identity.version() != null && key != null && row.hasNonNull(identity.version().name())
                    && identity.parts().stream().anyMatch(Part::generated);
            if (deletes || !row.path("$new").asBoolean(!wasStored)) {
                throw place.refusal(409, null, t(GONE));
            }
            return readNew(view, scopes, row, place);
        }
        if (row.path("$new").asBoolean()) {
            throw place.refusal(409, RowChange.keyFieldOf(view), t("A record with this key exists already."));
        }

        Map<String, Object> stored = reach == null ? null : records.row(reach, key);
        if (stored == null) {
            throw place.refusal(403, null, t("This row does not belong here."));
        }
        requireCurrent(view, row, stored, place);
        Conditions conditions = new Conditions(view, place, stored, () -> records.row(reach.whole(), key));
        Map<Column, Object> values = deletes ? Map.of() : changedValues(view, row, stored, false, place);
        if (deletes || !values.isEmpty()) {
            conditions.requireEditableRow();
        }
        if (deletes) {
            return RowChange.of(view, place, Kind.DELETE, entity);
        }
        conditions.check(values, false);
        return new RowChange(view, place, Kind.UPDATE, entity, values, new ArrayList<>());
    }

    private RowChange readNew(View<?> view, List<Scope> scopes, JsonNode row, Place place) {
        Object entity = newRecords.create(view, scopes);
        for (Part part : view.identity().parts()) {
            Object value = part.generated() ? null : RowKeys.readPart(part, row, place::reject);
            try {
                if (value != null) {
                    Properties.set(entity, part.property(), part.type() instanceof Identity<?> target ? newRecords.related(target, value) : value);
                }
            } catch (InvalidValue e) {
                place.reject(part.name(), e.getMessage());
            }
        }
        Map<String, Object> initial = newRecords.valuesOf(view, entity);
        Map<Column, Object> values = changedValues(view, row, initial, true, place);
        new Conditions(view, place, initial, () -> newRecords.valuesOf(view.whole(), entity)).check(values, true);
        return new RowChange(view, place, Kind.CREATE, entity, values, new ArrayList<>());
    }

    /** The version must be the stored one, and so must each value under {@code $original}. */
    private static void requireCurrent(View<?> view, JsonNode row, Map<String, Object> stored, Place place) {
        Part version = view.identity().version();
        if (version != null && !row.hasNonNull(version.name()) && stored.get(version.name()) != null) {
            throw place.refusal(409, null, t("This row exists already. To change it, send the {0} that it was read with.", version.name()));
        }
        for (Column column : view.rowColumns()) {
            JsonNode seen = (version != null && column.key().equals(version.name()) ? row : row.path("$original")).path(column.key());
            try {
                boolean isCompared = !seen.isMissingNode() && column.expression() != null && !seen.has("data");
                if (isCompared && !column.type().standsFor(seen, stored.get(column.key()))) {
                    throw place.refusal(409, null, t(STALE));
                }
            } catch (InvalidValue e) {
                place.reject(column.key(), e.getMessage());
            }
        }
    }

    /** Columns that are not editable are passed over, since clients send whole rows back. */
    private static Map<Column, Object> changedValues(View<?> view, JsonNode row, Map<String, Object> before, boolean isNew, Place place) {
        Map<Column, Object> values = new LinkedHashMap<>();
        for (Column column : view.columns()) {
            JsonNode json = row.path(column.key());
            boolean isSizeOnly = column.type() == Types.BINARY && json.has("size") && !json.has("data");
            if (json.isMissingNode() || isSizeOnly || !column.allows(isNew ? Column.Use.INSERT : Column.Use.UPDATE)) {
                continue;
            }
            try {
                Object stored = before.get(column.key());
                if (column.type() == Types.BINARY && !json.isNull()) {
                    values.put(column, StoredFile.fromJson(json));
                } else if (Types.isEmptyText(column.type(), json)) {
                    // Of a password, which is never read, nothing tells whether it is empty already.
                    if (column.expression() == null || (stored != null && !stored.equals(""))) {
                        values.put(column, null);
                    }
                } else if (stored == null ? !json.isNull() : !column.type().standsFor(json, stored)) {
                    values.put(column, column.type().read(json));
                }
            } catch (InvalidValue e) {
                place.reject(column.key(), e.getMessage());
            }
        }
        return values;
    }

    /** A collection lists what changes in it; items that it does not list stay. */
    private List<ItemChange> readItems(View<?> view, Key ownerKey, JsonNode row, Place place, Batch batch) {
        List<ItemChange> changes = new ArrayList<>();
        for (Items items : view.collections()) {
            JsonNode list = row.path(items.key());
            if (!row.hasNonNull(items.key()) || !items.rows().isEditable()) {
                continue;
            }
            Saver.requireRows(list, "\"" + items.key() + "\"");
            Reach reach = ownerKey == null ? null : Reach.of(items, view.identity(), ownerKey);
            IntFunction<Place> places = index -> place.item(items.key(), index);
            Stream<RowChange> read = items.mode() == Items.Mode.LINKS
                    ? IntStream.range(0, list.size()).mapToObj(index -> readLink(items.rows(), reach, list.get(index), places.apply(index), batch))
                    : readRows(items.rows(), reach, List.of(), list, places).stream();
            read.filter(Objects::nonNull).forEach(change -> changes.add(new ItemChange(items, change)));
        }
        return changes;
    }

    /** Null when there is nothing to do. */
    private RowChange readLink(View<?> view, Reach reach, JsonNode link, Place place, Batch batch) {
        try {
            Key key = (Key) view.identity().fromJson(link.isObject() ? link.path("value") : link);
            boolean isLinked = reach != null && records.row(reach, key) != null;
            boolean unlinks = link.path("$delete").asBoolean();
            return isLinked != unlinks ? null : RowChange.of(view, place, unlinks ? Kind.DELETE : Kind.LINK, newRecords.related(view.identity(), key, batch));
        } catch (InvalidValue e) {
            place.reject(null, e.getMessage());
            return null;
        }
    }
}
