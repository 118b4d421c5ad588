package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.values.Js;
import com.iorga.ivif.ja.values.RowState;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.View;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Enforces editable-if and required-if for one row. */
final class Conditions {

    private final View<?> view;
    private final Place place;
    private final Map<String, Object> stored;

    /** A condition holds or fails by the true values, also where the user is not shown them all. */
    Conditions(View<?> view, Place place, Map<String, Object> shown, Supplier<Map<String, Object>> all) {
        this.view = view;
        this.place = place;
        List<Column> columns = List.copyOf(view.whole().columns());
        boolean needsAll = (view.editableIf() != null || columns.stream().anyMatch(Conditions::hasCondition))
                && columns.stream().anyMatch(column -> column.extent() != Extent.ALL);
        this.stored = needsAll ? view.whole().toJson(Access.unrestricted(all)) : view.toJson(shown);
    }

    void requireEditableRow() {
        if (view.editableIf() != null && !Js.truthy(view.editableIf().apply(new RowState(stored, stored, false)))) {
            throw place.refusal(403, null, t("This row cannot be changed."));
        }
    }

    /**
     * Accepts the changes in an order in which a person could have made them: each once its condition holds, given the
     * changes accepted before it. A change can so unlock another, but never itself.
     */
    void check(Map<Column, Object> changes, boolean isNew) {
        Map<String, Object> line = new HashMap<>(stored);
        List<Column> waiting = new ArrayList<>(changes.keySet());
        while (!waiting.isEmpty()) {
            RowState state = new RowState(line, stored, isNew || waiting.size() < changes.size());
            List<Column> accepted = waiting.stream().filter(c -> c.editableIf() == null || Js.truthy(c.editableIf().apply(state))).toList();
            if (accepted.isEmpty()) {
                break;
            }
            accepted.forEach(c -> line.put(c.key(), changes.get(c) == null ? null : c.type().toJson(changes.get(c))));
            waiting.removeAll(accepted);
        }
        waiting.forEach(column -> place.reject(column.key(), t("cannot be changed in this row")));
        if (isNew || !changes.isEmpty()) {
            checkRequired(new RowState(line, stored, true), changes);
        }
    }

    private void checkRequired(RowState state, Map<Column, Object> changes) {
        for (Column column : view.columns()) {
            boolean isCleared = column.allows(Column.Use.REQUIRED) && changes.containsKey(column);
            boolean isRequired = isCleared || (column.requiredIf() != null && Js.truthy(column.requiredIf().apply(state)));
            // A password that is not sent stays as it is.
            boolean isKnown = column.allows(Column.Use.READ) || changes.containsKey(column);
            Object value = state.line(column.key());
            if (isRequired && isKnown && (value == null || value.toString().isBlank())) {
                place.reject(column.key(), t("is required"));
            }
        }
    }

    private static boolean hasCondition(Column column) {
        return column.editableIf() != null || column.requiredIf() != null;
    }
}
