package com.iorga.ivif.ja.view;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.security.Refusals;
import com.iorga.ivif.ja.values.Js;
import com.iorga.ivif.ja.values.RowState;
import com.iorga.ivif.ja.values.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a grid or a form may read and write of an entity. A client can reach nothing that is not listed here. */
public final class View<E> implements Cloneable {

    private final Identity<E> identity;
    private Map<String, Column> columns = new LinkedHashMap<>();
    private final Map<String, ValueType> filterParameters = new LinkedHashMap<>();
    private final Map<String, Restriction> actions = new LinkedHashMap<>();
    private Map<String, Items> collections = new LinkedHashMap<>();
    private final List<String> tieBreakers = new ArrayList<>();
    private final List<List<String>> guards = new ArrayList<>();
    private Restriction query = new Restriction();
    private View<E> whole = this;
    private boolean editable;
    private Function<RowState, Object> editableIf;

    private View(Identity<E> identity) {
        this.identity = identity;
        tieBreakers.addAll(identity.keyExpressions("r"));
    }

    public static <E> View<E> of(Identity<E> identity) {
        return new View<>(identity);
    }

    /** The roles, joins, condition and order of the view itself. */
    public View<E> query(Restriction restriction) {
        query = restriction;
        return this;
    }

    /** The roles of an entity that it reads. */
    public View<E> guardedBy(String... roles) {
        guards.add(List.of(roles));
        return this;
    }

    public void requireAccess(SecurityService security) {
        security.requireAnyRole(query.allowedRoles());
        guards.forEach(security::requireAnyRole);
    }

    public View<E> editable() {
        editable = true;
        return this;
    }

    /** Which stored rows can be changed or deleted. */
    public View<E> editableIf(Function<RowState, Object> condition) {
        editableIf = condition;
        return editable();
    }

    /** For a condition that reads no row, and so holds for the whole view or not at all. */
    public View<E> editableWhen(Function<RowState, Object> condition) {
        editable = Js.truthy(condition.apply(null));
        return this;
    }

    public View<E> column(Column column) {
        columns.put(column.key(), column);
        return column.allows(Column.Use.LABEL) ? column(column.labelColumn()) : this;
    }

    public View<E> filterParameter(String name, ValueType type) {
        filterParameters.put(name, type);
        return this;
    }

    public View<E> action(String name, Restriction restriction) {
        actions.put(name, restriction);
        return this;
    }

    public View<E> collection(String key, String property, Items.Mode mode, View<?> rows) {
        collections.put(key, new Items(key, property, mode, rows));
        return this;
    }

    /** A join on a collection repeats the record, so its key alone does not order the rows. */
    public View<E> thenBy(String alias, Identity<?> joined) {
        tieBreakers.addAll(joined.keyExpressions(alias));
        return this;
    }

    /** The view without the columns and collections that the user can read in no row. */
    @SuppressWarnings("unchecked")
    public View<E> forUser() {
        View<E> narrowed;
        try {
            narrowed = (View<E>) clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
        narrowed.columns = new LinkedHashMap<>(columns);
        narrowed.columns.values().removeIf(column -> column.extent() == Extent.NONE);
        narrowed.collections = new LinkedHashMap<>();
        collections().stream().filter(items -> items.isReadableIn(identity))
                .forEach(items -> narrowed.collection(items.key(), items.property(), items.mode(), items.rows().forUser()));
        return narrowed;
    }

    /** As it was before {@link #forUser}. */
    public View<E> whole() {
        return whole;
    }

    /** The keys of the columns and collections that {@link #forUser} has left out. */
    public List<String> closedKeys() {
        return Stream.concat(whole.columns.keySet().stream(), whole.collections.keySet().stream())
                .filter(key -> !columns.containsKey(key) && !collections.containsKey(key)).toList();
    }

    public void requireOpen(String key) {
        if (closedKeys().contains(key)) {
            throw Refusals.noRole();
        }
    }

    public Identity<E> identity() {
        return identity;
    }

    public Restriction query() {
        return query;
    }

    public boolean isEditable() {
        return editable;
    }

    /** Null when every row is editable. */
    public Function<RowState, Object> editableIf() {
        return editableIf;
    }

    public Collection<Column> columns() {
        return columns.values();
    }

    /** Null if there is none. */
    public Column column(String key) {
        return columns.get(key);
    }

    public List<Column> rowColumns() {
        return columns().stream().filter(column -> column.allows(Column.Use.READ)).toList();
    }

    public Map<String, ValueType> filterParameters() {
        return filterParameters;
    }

    public Map<String, Restriction> actions() {
        return actions;
    }

    public Collection<Items> collections() {
        return collections.values();
    }

    public Items collection(String key) {
        requireOpen(key);
        if (!collections.containsKey(key)) {
            throw new Problem(404, t("There is no collection \"{0}\".", key));
        }
        return collections.get(key);
    }

    public List<String> tieBreakers() {
        return tieBreakers;
    }

    /** A row as it travels: the view's columns, and nothing else that the values may hold. */
    public Map<String, Object> toJson(Map<String, Object> values) {
        Map<String, Object> row = new LinkedHashMap<>();
        for (Column column : rowColumns()) {
            Object value = values.get(column.key());
            row.put(column.key(), value == null ? null : column.type().toJson(value));
            if (value != null && !column.fileDetails().isEmpty()) {
                row.put(column.key(), fileOf(column, values));
            }
        }
        if (values.containsKey(Rights.DENIED)) {
            row.put(Rights.DENIED, values.get(Rights.DENIED));
        }
        return row;
    }

    private static Map<Object, Object> fileOf(Column column, Map<String, Object> values) {
        Map<Object, Object> file = new LinkedHashMap<>((Map<?, ?>) column.type().toJson(values.get(column.key())));
        column.fileDetails().forEach((name, detail) -> file.compute(name, (same, none) -> values.get(detail.key())));
        return file;
    }
}
