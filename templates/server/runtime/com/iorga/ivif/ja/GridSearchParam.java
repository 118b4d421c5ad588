package com.iorga.ivif.ja;

import com.iorga.ivif.ja.search.SearchRequest;

/** What a search asks for. Each grid has a subclass, with a getter for each of its filter parameters. */
public abstract class GridSearchParam<R extends GridSearchResult> {

    private final SearchRequest request;

    protected GridSearchParam(SearchRequest request) {
        this.request = request;
    }

    public abstract R newResult();

    public SearchRequest request() {
        return request;
    }

    public int getLimit() {
        return request.limit();
    }

    public int getOffset() {
        return request.offset();
    }

    /** The key of the column to sort by, or null. */
    public String getSortingRef() {
        return request.sorting() == null ? null : request.sorting().column().key();
    }

    public boolean isDescending() {
        return request.sorting() != null && request.sorting().descending();
    }

    /** The filter on a column: a value, a list of values or a {@link com.iorga.ivif.ja.search.Range}. Null if none. */
    public Object filterOn(String key) {
        return request.filters().get(key);
    }

    /** Sets the filter on a column that the grid can filter by. Null removes it. */
    public void filterOn(String key, Object value) {
        request.setFilter(key, value);
    }

    /** Narrows the search by a JPQL condition, in which the record is {@code r} and each {@code ?} is a value. */
    public void where(String condition, Object... values) {
        request.addCondition(condition, values);
    }
}
