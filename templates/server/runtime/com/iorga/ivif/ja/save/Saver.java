package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.WriteCheck;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.tables.Handovers;
import com.iorga.ivif.ja.tables.Tables;
import com.iorga.ivif.ja.tables.Writes;
import com.iorga.ivif.ja.tables.Writes.Watch;
import com.iorga.ivif.ja.tables.Writes.Write;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Rights;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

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

    @Inject
    Tables tables;

    @Inject
    Writes writes;

    @Inject
    Event<Written> written;

    /** Returns the created and changed rows as they now are. */
    @Transactional
    public <E> List<Map<String, Object>> save(View<E> view, SearchRequest request, JsonNode rows, Consumer<List<E>> store, Consumer<E> delete) {
        requireRows(rows, t("The body"));
        // Changes must not reach the database before they are validated.
        entityManager.setFlushMode(FlushModeType.COMMIT);
        Class<E> type = view.identity().entityClass();
        List<RowError> errors = new ArrayList<>();
        Batch batch = new Batch();
        List<RowChange> changes = reader.read(request, rows, batch, errors);
        List<RowChange> edits = changes.stream().filter(RowChange::isEdit).toList();
        edits.forEach(edit -> edit.items().stream().map(ItemChange::change).filter(RowChange::isEdit).forEach(batch::add));
        Deletions deletions = new Deletions(entityManager, batch, changes.stream().filter(change -> !change.isEdit()).toList(), edits);

        Map<RowChange, Key> saved;
        try (Watch watch = writes.watch(); WriteCheck check = WriteCheck.open()) {
            WriteRules rules = new WriteRules(check);
            changes.forEach(rules::admit);
            watch.expect(edits.stream().flatMap(RowChange::withItems).filter(change -> change.kind() == Kind.CREATE).map(RowChange::entity).toList());
            try {
                saved = new Steps(entityManager, writer, rules, batch, deletions, new Handovers(tables, watch, batch::isDeleted), errors).run(edits,
                        entities -> store.accept(new ArrayList<>(entities.stream().map(type::cast).toList())), entity -> delete.accept(type.cast(entity)));
            } catch (RuntimeException e) {
                throw DatabaseRefusal.of(e, refusedWrite(e, watch, deletions), batch::refusal);
            }
            check.verify();
        }
        written.fire(new Written(batch));
        Map<Key, Map<String, Object>> found = records.rows(Reach.of(request), saved.values().stream().filter(Objects::nonNull).toList());
        return edits.stream().filter(saved::containsKey).flatMap(change -> Stream.ofNullable(savedRow(request, change, saved.get(change), found))).toList();
    }

    static void requireRows(JsonNode rows, String what) {
        if (!rows.isArray()) {
            throw new Problem(400, t("{0} must be a list of rows.", what));
        }
        if (rows.size() > MAX_ROWS) {
            throw new Problem(413, t("One save takes at most {0} rows.", MAX_ROWS));
        }
    }

    /** Without a record where none is known to be at fault. */
    private static Write refusedWrite(RuntimeException failure, Watch watch, Deletions deletions) {
        Fault fault = DatabaseFaults.faultOf(failure);
        boolean wasWriting = watch.last() != null && (fault == Fault.STALE || DatabaseFaults.refusalIn(failure) != null);
        return wasWriting ? watch.last()
                : new Write(fault == Fault.REFERRED && DatabaseFaults.refusalIn(failure) == null ? deletions.stillReferredTo() : null, Set.of(), null);
    }

    /** An edit may take a row out of the grid, as closing a ticket does; a new row must land inside it. Null if it is gone. */
    private Map<String, Object> savedRow(SearchRequest request, RowChange change, Key key, Map<Key, Map<String, Object>> found) {
        View<?> view = change.view();
        Map<String, Object> values = key != null && found.containsKey(key) ? found.get(key) : records.row(Reach.of(request), key);
        if (values == null && change.kind() == Kind.CREATE) {
            if (Access.unrestricted(() -> records.row(Reach.of(request), key)) == null) {
                throw change.place().refusal(403, null, t("This row would not belong to this grid."));
            }
            return keyRow(view.identity(), key);
        }
        if (values == null) {
            values = records.rowOutside(Reach.of(request), key);
        }
        if (values != null) {
            return records.toJson(view, key, values);
        }
        Object entity = records.readableEntity(view.identity(), key);
        return entity == null ? null : records.toJson(view, key, newRecords.valuesOf(view, entity));
    }

    /** All that is told of a record which the user may create, but not read. */
    private static Map<String, Object> keyRow(Identity<?> identity, Key key) {
        Map<String, Object> row = new LinkedHashMap<>();
        identity.leaves().forEach(leaf -> row.put(leaf.name(), leaf.type().toJson(key.values().get(row.size()))));
        row.put(Rights.DENIED, List.of("read"));
        return row;
    }
}
