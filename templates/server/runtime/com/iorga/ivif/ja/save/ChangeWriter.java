package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Computed;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.Map;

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

    void apply(RowChange change) {
        for (Map.Entry<Column, Object> entry : change.values().entrySet()) {
            Column column = entry.getKey();
            try {
                boolean isChoice = column.chosen() != null && entry.getValue() != null;
                Object value = isChoice ? newRecords.related(column.chosen(), entry.getValue()) : entry.getValue();
                requireUnique(change, column, value);
                Properties.set(change.entity(), column.property(), value);
            } catch (InvalidValue e) {
                change.place().reject(column.key(), e.getMessage());
            }
        }
        change.items().forEach(item -> applyItem(change.entity(), item));
        if (change.entity() instanceof Computed computed) {
            computed.recompute();
        }
    }

    /** Without {@code whole}, only the key and the columns that the view edits. */
    void validate(RowChange change, boolean whole) {
        Object entity = change.entity();
        for (Identity.Part part : change.view().identity().parts()) {
            if (!part.generated() && Properties.get(entity, part.property()) == null) {
                change.place().reject(part.name(), "is required");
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
        change.items().stream().map(ItemChange::change).filter(ChangeWriter::isEdit).forEach(item -> validate(item, whole));
    }

    /** Stores the new items that no cascade has reached. */
    void persistItems(RowChange change) {
        for (ItemChange item : change.items()) {
            if (item.change().kind() == Kind.CREATE && entityManager.contains(change.entity())) {
                entityManager.persist(item.change().entity());
            }
        }
    }

    /** Comes before all else, so that an item can be replaced by one with the same unique value. */
    void removeItems(RowChange owner) {
        for (ItemChange item : owner.items()) {
            if (item.change().kind() == Kind.DELETE) {
                Properties.call(owner.entity(), "removeFrom", item.collection().property(), item.change().entity());
                if (item.collection().mode() == Items.Mode.OWNED_ROWS) {
                    entityManager.remove(item.change().entity());
                }
            }
        }
    }

    private void applyItem(Object owner, ItemChange item) {
        RowChange change = item.change();
        if (change.kind() == Kind.CREATE || change.kind() == Kind.LINK) {
            Properties.call(owner, "addTo", item.collection().property(), change.entity());
        }
        if (isEdit(change)) {
            apply(change);
        }
    }

    /** The database has the last word; asking first lets the fault be shown at its cell. */
    private void requireUnique(RowChange change, Column column, Object value) {
        boolean isChecked = value != null && column.allows(Column.Use.UNIQUE);
        if (isChecked && records.isTaken(change.view().identity(), column.property(), value, change.entity())) {
            throw change.place().refusal(409, column.key(), "Another record has this value already.");
        }
    }

    private static boolean isEdit(RowChange change) {
        return change.kind() == Kind.CREATE || change.kind() == Kind.UPDATE;
    }
}
