package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.later;
import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.RecordTest;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.access.WriteCheck;
import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.Properties;
import com.iorga.ivif.ja.view.Target;
import com.iorga.ivif.ja.view.View;
import jakarta.persistence.OneToMany;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;

/** Holds the changes of a save against the user's rights on rows and fields. */
final class WriteRules {

    private record Writing(Class<?> type, Column column, Right right) {}

    private final WriteCheck check;
    private final Map<Writing, Boolean> openToAll = new HashMap<>();

    WriteRules(WriteCheck check) {
        this.check = check;
    }

    private static final String CLOSED = later("You may not change this field.");

    /** An empty value passes, as a client may send all the keys that it knows of. */
    static void refuseClosed(View<?> view, JsonNode row, Place place) {
        for (String key : view.closedKeys()) {
            Column column = view.whole().column(key);
            JsonNode value = row.path(key);
            if (row.hasNonNull(key) && !(value.isArray() && value.isEmpty())
                    && (column == null || column.isWritable())) {
                throw place.refusal(403, key, t(CLOSED));
            }
        }
    }

    /** Comes before anything is changed. */
    void admit(RowChange change) {
        check.admit(change.entity());
        if (change.kind() == Kind.DELETE) {
            Deletable.whyNot(change.entity()).ifPresent(reason -> {
                throw change.place().refusal(403, null, reason);
            });
        } else if (change.changesAnything()) {
            requireThroughout(rightFor(change), change.entity(), change.place());
            change.items().stream().filter(item -> item.change().changesAnything())
                    .forEach(item -> admitItem(change, item));
        }
    }

    /** Comes as the value is set, since another value of the row may have changed which record it belongs to. */
    void admitValue(RowChange change, Column column) {
        Writing writing = new Writing(change.entity().getClass(), column, rightFor(change));
        if (openToAll.computeIfAbsent(writing, WriteRules::needsNoRow)) {
            return;
        }
        for (Target target : Target.along(change.view().identity().entityClass(), column.property())) {
            Object holder = target.holderIn(change.entity());
            if (holder != null && !(Access.may(Right.READ, holder, target.name())
                    && (target.isOwn() || Access.may(Right.READ, holder)))) {
                throw change.place().refusal(403, column.key(), t(CLOSED));
            }
        }
        Target target = Target.of(change.view().identity().entityClass(), column.property());
        Object holder = target.holderIn(change.entity());
        if (holder == null) {
            return;
        }
        if (!target.isOwn()) {
            requireThroughout(Right.UPDATE, holder, change.place());
        }
        Right right = target.isOwn() ? rightFor(change) : Right.UPDATE;
        requireField(right, holder, target.name(), change.place(), column.key());
        // The user sees no reference there, and would replace it unawares.
        Object replaced = column.chosen() == null || right == Right.CREATE
                ? null : Properties.get(holder, target.name());
        if (replaced != null && !Access.may(Right.READ, replaced)) {
            throw change.place().refusal(403, column.key(), t(CLOSED));
        }
    }

    /** Whether the user's roles settle it for every row of the save. */
    private static boolean needsNoRow(Writing writing) {
        String field = writing.column().property();
        return !field.contains(".") && (writing.column().chosen() == null || writing.right() == Right.CREATE)
                && Access.mayAll(Right.READ, writing.type(), field)
                && Access.mayAll(writing.right(), writing.type(), field);
    }

    private void admitItem(RowChange owner, ItemChange item) {
        Items items = item.collection();
        RowChange change = item.change();
        requireField(rightFor(owner), owner.entity(), items.property(), owner.place(), items.key());
        if (change.isEdit() || items.mode() == Items.Mode.OWNED_ROWS) {
            admit(change);
            return;
        }
        Field field = items.fieldIn(owner.view().identity());
        String otherEnd = Target.mappedBy(field);
        // Such a link is stored with the item.
        if (field.isAnnotationPresent(OneToMany.class) || !otherEnd.isEmpty()) {
            requireThroughout(Right.UPDATE, change.entity(), change.place());
        }
        if (!otherEnd.isEmpty()) {
            requireField(Right.UPDATE, change.entity(), otherEnd, owner.place(), items.key());
        }
    }

    private void requireThroughout(Right right, Object record, Place place) {
        RecordTest test = new RecordTest(right, record, null);
        if (!holdsBefore(right, test)) {
            throw place.refusal(403, null, Access.refusalOf(right));
        }
        check.expect(test, () -> place.refusal(403, null, t(WriteCheck.OUT_OF_REACH)));
    }

    private void requireField(Right right, Object record, String field, Place place, String key) {
        RecordTest test = new RecordTest(right, record, field);
        if (!holdsBefore(right, test)) {
            throw place.refusal(403, key, t(CLOSED));
        }
        if (right == Right.CREATE) {
            check.expect(test, () -> place.refusal(403, key, t(CLOSED)));
        }
    }

    /** The key of a new record may still be that of a row which the save deletes. */
    private static boolean holdsBefore(Right right, RecordTest test) {
        return right == Right.CREATE ? test.extent() != Extent.NONE : test.holds();
    }

    private static Right rightFor(RowChange change) {
        return change.kind() == Kind.CREATE ? Right.CREATE : Right.UPDATE;
    }
}
