package com.iorga.ivif.ja;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;

/** One page of a search, and how many rows the whole search has. */
public class SearchResults<R> {

    private final List<R> results;
    private final long limit;
    private final long offset;
    private final long total;

    public SearchResults(List<R> results, long limit, long offset, long total) {
        this.results = results;
        this.limit = limit;
        this.offset = offset;
        this.total = total;
    }

    public static <R> SearchResults<R> emptyResults() {
        return new SearchResults<>(List.of(), 0, 0, 0);
    }

    public List<R> getResults() {
        return results;
    }

    @JsonIgnore
    public boolean isEmpty() {
        return results.isEmpty();
    }

    public long getLimit() {
        return limit;
    }

    public long getOffset() {
        return offset;
    }

    public long getTotal() {
        return total;
    }
}
