package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.tables.Writes.Write;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Properties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hibernate.Hibernate;

/** The records that one save touches, each with the row that it came from. */
final class Batch {

    /** {@code path} leads from the row's record to this one, as in {@code owner.}; it is null where no column does. */
    private record Origin(RowChange change, String path) {}

    private final List<RowChange> rows = new ArrayList<>();
    private final List<Object> written = new ArrayList<>();
    private final Map<Object, Origin> origins = new IdentityHashMap<>();
    private final Map<Object, RowChange> deleted = new IdentityHashMap<>();
    private final Map<Key, List<RowChange>> created = new HashMap<>();

    void addRow(RowChange change) {
        rows.add(change);
        add(change);
    }

    /** Takes the record of a row or an item, and the related records that its columns write. */
    void add(RowChange change) {
        if (change.kind() == Kind.DELETE) {
            addDeleted(change.entity(), change);
            return;
        }
        addWritten(change.entity(), new Origin(change, ""));
        for (Column column : change.values().keySet()) {
            String path = column.property();
            for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
                Object holder = Hibernate.unproxy(Properties.get(change.entity(), path.substring(0, dot)));
                if (holder != null && !Properties.isEmbedded(holder)) {
                    addWritten(holder, new Origin(change, path.substring(0, dot + 1)));
                }
            }
        }
    }

    /** False if it was known to be deleted already. */
    boolean addDeleted(Object entity, RowChange cause) {
        return deleted.putIfAbsent(entity, cause) == null;
    }

    /** Lets other rows refer to a new record by its key, if it has one yet. */
    void announce(RowChange change) {
        Identity<?> identity = change.view().identity();
        Key key = change.kind() == Kind.CREATE ? identity.keyOf(change.entity()) : null;
        if (key == null) {
            return;
        }
        if (created(identity, key) != null) {
            throw change.place().refusal(409, change.keyField(), t("Another new row has the same key."));
        }
        created.computeIfAbsent(key, same -> new ArrayList<>()).add(change);
    }

    /** The new record with this key, or null. */
    Object created(Identity<?> identity, Key key) {
        return created.getOrDefault(key, List.of()).stream().map(RowChange::entity)
                .filter(identity.entityClass()::isInstance).findFirst().orElse(null);
    }

    /** The records that are created or changed. */
    List<Object> written() {
        return written.stream().filter(entity -> !isDeleted(entity)).toList();
    }

    List<Object> deleted() {
        return List.copyOf(deleted.keySet());
    }

    boolean isDeleted(Object entity) {
        return deleted.containsKey(entity);
    }

    /** The row or item whose deletion takes the record along, or null. */
    RowChange deletionOf(Object entity) {
        return deleted.get(entity);
    }

    /** The row or item that creates the record, or null. */
    RowChange creationOf(Object entity) {
        Origin origin = origins.get(entity);
        return origin != null && origin.change().entity() == entity && origin.change().kind() == Kind.CREATE
                ? origin.change() : null;
    }

    boolean changes(Object entity, String property) {
        Origin origin = origins.get(entity);
        return origin != null && origin.change().values().keySet().stream()
                .anyMatch(column -> column.property().equals(origin.path() + property));
    }

    /** Puts each after the new records that it refers to. */
    List<RowChange> inOrder(List<RowChange> changes) {
        Ordering<RowChange> ordering = new Ordering<>();
        for (RowChange change : created.isEmpty() ? List.<RowChange>of() : changes) {
            Relations.referencesOf(change.entity()).stream().filter(to -> creationOf(to.target()) != null)
                    .forEach(to -> ordering.add(creationOf(to.target()), change, to.isRequired()));
        }
        return ordering.sort(changes);
    }

    Optional<Place> placeOf(Object entity) {
        return Optional.ofNullable(originOf(entity)).map(origin -> origin.change().place());
    }

    Problem refusal(Write write, Fault fault, List<String> properties) {
        Origin origin = originOf(Relations.plain(write.entity()));
        if (origin == null) {
            return new Problem(fault.status(), fault.atRow());
        }
        RowChange change = origin.change();
        if (write.collection() != null && change.entity() == write.entity()) {
            return linkRefusal(change, write.collection(), fault);
        }
        if (origin.path() == null || properties.isEmpty()) {
            boolean isKey = fault == Fault.DUPLICATE && creationOf(write.entity()) != null;
            return change.place().refusal(fault.status(), isKey ? change.keyField() : null, fault.atRow());
        }
        List<String> paths = properties.stream().map(property -> origin.path() + property).toList();
        List<String> fields = change.view().columns().stream()
                .filter(column -> paths.contains(String.valueOf(column.property())))
                .filter(Column::isWritable).map(Column::key).toList();
        List<String> named = fields.isEmpty() ? paths.subList(0, 1) : fields;
        return change.place().refusal(fault, named);
    }

    private void addWritten(Object entity, Origin origin) {
        if (origins.putIfAbsent(entity, origin) == null) {
            written.add(entity);
        }
    }

    /** A record that a service writes besides is laid at the row that it refers to, or at the only row. */
    private Origin originOf(Object entity) {
        if (isDeleted(entity)) {
            return new Origin(deleted.get(entity), null);
        }
        if (origins.containsKey(entity)) {
            return origins.get(entity);
        }
        RowChange only = rows.size() == 1 ? rows.get(0) : null;
        RowChange change = entity == null ? only : Relations.referencesOf(entity).stream()
                .map(Relations.Reference::target).filter(target -> isDeleted(target) || origins.containsKey(target))
                .map(target -> originOf(target).change()).findFirst().orElse(only);
        return change == null ? null : new Origin(change, null);
    }

    private static Problem linkRefusal(RowChange owner, Object collection, Fault fault) {
        String field = owner.items().stream().map(ItemChange::collection)
                .filter(items -> Properties.get(owner.entity(), items.property()) == collection)
                .map(items -> items.key()).findFirst().orElse(null);
        if (field == null || fault.atField() == null) {
            return owner.place().refusal(fault.status(), null, fault.atRow());
        }
        return fault == Fault.DUPLICATE
                ? owner.place().refusal(fault, List.of(field), t("includes a record that belongs to another already"))
                : owner.place().refusal(fault, List.of(field));
    }
}
