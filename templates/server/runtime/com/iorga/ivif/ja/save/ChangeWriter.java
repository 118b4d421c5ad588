package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Computed;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.tables.Tables;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Applies checked changes to their entities, and validates the result. */
@ApplicationScoped
public class ChangeWriter {

    @Inject
    EntityManager entityManager;

    @Inject
    Validator validator;

    @Inject
    Records records;

    @Inject
    NewRecords newRecords;

    @Inject
    Tables tables;

    /** Items join their collections first: that completes their keys, by which any row may refer to them. */
    void apply(List<RowChange> edits, Batch batch, WriteRules rules) {
        for (RowChange owner : edits) {
            for (ItemChange item : owner.items()) {
                RowChange change = item.change();
                if (change.kind() == Kind.CREATE || change.kind() == Kind.LINK) {
                    Properties.call(owner.entity(), "addTo", item.collection().property(), change.instance());
                    batch.announce(change);
                }
            }
        }
        List<RowChange> all = edits.stream().flatMap(RowChange::withItems).filter(RowChange::isEdit).toList();
        Lookups lookups = new Lookups(records, all);
        all.forEach(change -> change.values().forEach((column, value) -> {
            rules.admitValue(change, column);
            set(change, column, value, batch, lookups);
        }));
        all.forEach(change -> change.values().keySet().forEach(column -> requireUnique(change, column, batch, lookups)));
    }

    /** Items come before their owner, whose values may sum up theirs. */
    void recompute(RowChange change) {
        change.items().stream().map(ItemChange::change).filter(RowChange::isEdit).forEach(this::recompute);
        if (change.entity() instanceof Computed computed) {
            computed.recompute();
        }
    }

    /** Without {@code whole}, only the key and the columns that the view edits. */
    void validate(RowChange change, boolean whole) {
        Object entity = change.entity();
        for (Identity.Part part : change.view().identity().parts()) {
            if (!part.generated() && Properties.get(entity, part.property()) == null) {
                change.place().reject(part.name(), t("is required"));
            }
        }
        for (ConstraintViolation<Object> violation : validator.validate(entity)) {
            String property = violation.getPropertyPath().toString();
            Column column = change.view().columns().stream().filter(c -> property.equals(c.property())).findFirst().orElse(null);
            if (whole || (column != null && column.isWritable())) {
                change.place().reject(column == null ? property : column.key(), Violations.messageOf(violation));
            }
        }
        // A value of a related record is validated on that record.
        for (Column column : change.values().keySet()) {
            int dot = column.property().lastIndexOf('.');
            Object holder = dot < 0 ? null : Properties.get(entity, column.property().substring(0, dot));
            if (holder != null) {
                validator.validate(holder).stream()
                        .filter(violation -> violation.getPropertyPath().toString().equals(column.property().substring(dot + 1)))
                        .forEach(violation -> change.place().reject(column.key(), Violations.messageOf(violation)));
            }
        }
        change.items().stream().map(ItemChange::change).filter(RowChange::isEdit).forEach(item -> validate(item, whole));
    }

    /** Stores the new items that no cascade has reached. */
    void persistItems(List<RowChange> edits, Batch batch) {
        List<RowChange> created = edits.stream().filter(owner -> entityManager.contains(owner.entity()))
                .flatMap(owner -> owner.items().stream()).map(ItemChange::change).filter(item -> item.kind() == Kind.CREATE).toList();
        batch.inOrder(created).forEach(item -> entityManager.persist(item.entity()));
    }

    private void set(RowChange change, Column column, Object value, Batch batch, Lookups lookups) {
        try {
            if (!tables.takesValueOf(packetSize(change, value))) {
                throw new InvalidValue(Fault.TOO_LARGE.atField());
            }
            if (column.type() == Types.BINARY) {
                column.setFile(change.entity(), (StoredFile) value);
            } else {
                boolean isChoice = column.chosen() != null && value != null;
                Properties.set(change.entity(), column.property(), isChoice ? related(column.chosen(), value, batch, lookups) : value);
            }
        } catch (InvalidValue e) {
            change.place().reject(column.key(), e.getMessage());
        }
    }

    private Object related(Identity<?> target, Object value, Batch batch, Lookups lookups) {
        target.requireAccess();
        Identity.Key key = (Identity.Key) target.coerce(value);
        Object stored = batch.created(target, key) == null ? lookups.chosen(target, key) : null;
        return stored == null ? newRecords.related(target, key, batch) : stored;
    }

    /** A file travels by itself, and the texts of a row together. Their sum is laid at the longest. */
    private static int packetSize(RowChange change, Object value) {
        if (!(value instanceof String text)) {
            return value instanceof StoredFile file ? file.content().length : 0;
        }
        List<String> texts = change.values().values().stream().filter(String.class::isInstance).map(String.class::cast).toList();
        return texts.stream().anyMatch(other -> other.length() > text.length()) ? 0
                : texts.stream().mapToInt(each -> each.getBytes(StandardCharsets.UTF_8).length).sum();
    }

    /** Holds also where the database has no index for it. A record that gives the value up in this save does not count. */
    private void requireUnique(RowChange change, Column column, Batch batch, Lookups lookups) {
        Object value = uniqueValue(change, column, batch);
        if (value == null || lookups.areUnused(change.view().identity(), column, row -> uniqueValue(row, column, batch))) {
            return;
        }
        for (Object found : records.storedWith(change.view().identity(), column.property(), value)) {
            Object other = Relations.plain(found);
            if (other != change.entity() && !batch.isDeleted(other) && !batch.changes(other, column.property())) {
                throw change.place().refusal(409, column.key(), Fault.DUPLICATE.atField());
            }
        }
    }

    /** Null where no stored record can have it already. */
    private static Object uniqueValue(RowChange change, Column column, Batch batch) {
        Object value = column.allows(Column.Use.UNIQUE) ? Relations.plain(Properties.get(change.entity(), column.property())) : null;
        return value == null || batch.creationOf(value) != null ? null : value;
    }
}
