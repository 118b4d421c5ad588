package com.iorga.ivif.ja;

import com.iorga.ivif.ja.search.SearchRequest;
import java.util.Arrays;
import java.util.List;

/** What a search asks for. Each grid has a subclass, with a getter for each of its filter parameters. */
public abstract class GridSearchParam<R extends GridSearchResult> {

    /** A search method may read and change these three, as it could with IVIF. */
    public Integer limit;
    public Integer offset;
    public Sorting sorting = new Sorting();

    private final SearchRequest request;
    private List<Object> taken;

    protected GridSearchParam(SearchRequest request) {
        this.request = request;
        takeFields();
    }

    public abstract R newResult();

    public SearchRequest request() {
        if (!taken.equals(fields())) {
            giveFields();
        }
        takeFields();
        return request;
    }

    public int getLimit() {
        return request().limit();
    }

    public int getOffset() {
        return request().offset();
    }

    /** The key of the column to sort by, or null. */
    public String getSortingRef() {
        return request().sorting() == null ? null : request.sorting().column().key();
    }

    public boolean isDescending() {
        return request().sorting() != null && request.sorting().descending();
    }

    /** What was typed into the grid's search box, or an empty text. */
    public String searchText() {
        return request.text();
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

    private List<Object> fields() {
        return Arrays.asList(limit, offset, sorting == null ? null : sorting.ref, sorting == null ? null : sorting.type);
    }

    private void takeFields() {
        SearchRequest.Sorting by = request.sorting();
        limit = request.limit();
        offset = request.offset();
        sorting = sorting == null ? new Sorting() : sorting;
        sorting.ref = by == null ? null : by.column().key();
        sorting.type = by == null ? null : by.descending() ? SortingType.DESCENDING : SortingType.ASCENDING;
        taken = fields();
    }

    private void giveFields() {
        request.setPage(offset == null ? 0 : offset, limit == null ? SearchRequest.MAX_LIMIT : limit);
        String ref = sorting == null ? null : sorting.ref;
        if (ref != null && request.view().column(ref) == null) {
            throw new IllegalArgumentException("The grid cannot sort by " + ref);
        }
        request.setSorting(ref == null ? null : new SearchRequest.Sorting(request.view().column(ref), sorting.type == SortingType.DESCENDING));
    }
}
