package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A search of one view, with every name and value in it checked. */
public final class SearchRequest {

    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 1000;

    public record Sorting(Column column, boolean descending) {}

    record Condition(String jpql, List<Object> values) {}

    private final View<?> view;
    private final Map<String, Object> filters = new LinkedHashMap<>();
    private final Map<String, Object> parameters = new HashMap<>();
    private final List<Scope> scopes = new ArrayList<>();
    private final List<Condition> conditions = new ArrayList<>();
    private int limit = DEFAULT_LIMIT;
    private int offset;
    private Sorting sorting;
    private String text = "";
    private Cursor cursor;
    private Totals totals;

    /** The first page, unfiltered, of the columns that the user may read. */
    public SearchRequest(View<?> view) {
        this.view = view.forUser();
        scopes.add(new Scope(view.query(), parameters));
    }

    public View<?> view() {
        return view;
    }

    public int limit() {
        return limit;
    }

    public int offset() {
        return offset;
    }

    public void setPage(int firstRow, int size) {
        offset = firstRow;
        limit = Math.min(size, MAX_LIMIT);
    }

    /** Null for the view's own order. */
    public Sorting sorting() {
        return sorting;
    }

    public void setSorting(Sorting by) {
        sorting = by;
    }

    /** What was typed into the search box. It is never null. */
    public String text() {
        return text;
    }

    public void setText(String typed) {
        text = typed;
    }

    public Map<String, Object> filters() {
        return filters;
    }

    public void setFilter(String key, Object value) {
        view.requireOpen(key);
        if (view.column(key) == null || !view.column(key).allows(Column.Use.FILTER)) {
            throw new IllegalArgumentException("The grid cannot filter by " + key);
        }
        filters.compute(key, (name, earlier) -> value);
    }

    /** The values of the grid's filter parameters. */
    public Map<String, Object> parameters() {
        return parameters;
    }

    /** The view's own query, then those of the actions that the request names. */
    public List<Scope> scopes() {
        return scopes;
    }

    public void addCondition(String jpql, Object... values) {
        conditions.add(new Condition(jpql, Arrays.asList(values)));
    }

    void addAction(Restriction action, Map<String, Object> given) {
        scopes.add(new Scope(action, given));
    }

    List<Condition> conditions() {
        return conditions;
    }

    /** Null unless the totals are wanted in place of the rows. */
    Totals totals() {
        return totals;
    }

    void setTotals(Totals wanted) {
        totals = wanted;
    }

    Cursor cursor() {
        return cursor;
    }

    void setCursor(Cursor open) {
        cursor = open;
    }
}
