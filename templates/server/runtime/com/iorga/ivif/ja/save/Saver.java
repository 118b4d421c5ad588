package com.iorga.ivif.ja.save;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Saves the rows of a request in one transaction: all of them, or none. */
@ApplicationScoped
public class Saver {

    private static final int MAX_ROWS = 1000;

    @Inject
    EntityManager entityManager;

    @Inject
    ChangeReader reader;

    @Inject
    ChangeWriter writer;

    @Inject
    Records records;

    @Inject
    NewRecords newRecords;

    /** Returns the created and changed rows as they now are. */
    @Transactional
    public <E> List<Map<String, Object>> save(View<E> view, SearchRequest request, JsonNode rows, Consumer<List<E>> store, Consumer<E> delete) {
        requireRows(rows, "The body");
        // Changes must not reach the database before they are validated.
        entityManager.setFlushMode(FlushModeType.COMMIT);
        Class<E> type = view.identity().entityClass();
        List<RowError> errors = new ArrayList<>();
        List<RowChange> edits = new ArrayList<>();
        List<RowChange> deletions = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            RowChange change = reader.read(view, Reach.of(request), request.scopes(), rows.get(index), new Place(index, null, errors));
            (change.kind() == Kind.DELETE ? deletions : edits).add(change);
        }
        requireDistinctKeys(edits);

        deletions.forEach(change -> flushing(change, () -> delete.accept(type.cast(change.entity()))));
        edits.stream().filter(change -> !change.items().isEmpty()).forEach(change -> flushing(change, () -> writer.removeItems(change)));
        edits.forEach(writer::apply);
        // The service gets only valid input, but may still fill in fields that the view does not edit.
        edits.forEach(change -> writer.validate(change, false));
        if (errors.isEmpty() && !edits.isEmpty()) {
            store.accept(new ArrayList<>(edits.stream().map(change -> type.cast(change.entity())).toList()));
        }
        edits.forEach(change -> writer.validate(change, true));
        if (!errors.isEmpty()) {
            throw new Problem(400, "Some values are not valid.", errors);
        }
        edits.forEach(writer::persistItems);
        entityManager.flush();
        return edits.stream().filter(change -> entityManager.contains(change.entity())).map(change -> savedRow(request, change)).toList();
    }

    static void requireRows(JsonNode rows, String what) {
        if (!rows.isArray()) {
            throw new Problem(400, what + " must be a list of rows.");
        }
        if (rows.size() > MAX_ROWS) {
            throw new Problem(413, "One save takes at most " + MAX_ROWS + " rows.");
        }
    }

    /** Of two new rows with one key, the second would silently replace the first. */
    private static void requireDistinctKeys(List<RowChange> edits) {
        Set<Key> keys = new HashSet<>();
        for (RowChange change : edits) {
            Key key = change.kind() == Kind.CREATE ? change.view().identity().keyOf(change.entity()) : null;
            if (key != null && !keys.add(key)) {
                throw change.place().refusal(409, null, "Another new row has the same key.");
            }
        }
    }

    /** Runs a step and sends it to the database, so that a refusal can be laid at its row. */
    private void flushing(RowChange change, Runnable step) {
        try {
            step.run();
            entityManager.flush();
        } catch (RuntimeException e) {
            Problem problem = DatabaseFaults.translate(e);
            throw problem == null ? e : change.place().refusal(problem.status(), null, problem.getMessage());
        }
    }

    /** An edit may take a row out of the grid, as closing a ticket does; a new row must land inside it. */
    private Map<String, Object> savedRow(SearchRequest request, RowChange change) {
        View<?> view = change.view();
        Key key = view.identity().keyOf(change.entity());
        Map<String, Object> values = records.row(Reach.of(request), key);
        if (values == null && change.kind() == Kind.CREATE) {
            throw change.place().refusal(403, null, "This row would not belong to this grid.");
        }
        if (values == null) {
            values = records.rowOutside(Reach.of(request), key);
        }
        return records.toJson(view, key, values == null ? newRecords.valuesOf(view, change.entity()) : values);
    }
}
