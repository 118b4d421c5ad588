package com.iorga.ivif.ja;

import java.util.HashMap;
import java.util.Map;

/** One row of a grid. Each grid has a subclass with a getter and a setter for each value. */
public abstract class GridSearchResult {

    private final Map<String, Object> values = new HashMap<>();

    /** By their keys in the row. */
    public Map<String, Object> values() {
        return values;
    }

    /** Takes the values that a search has found. */
    public void fill(Map<String, Object> found) {
        values.putAll(found);
    }
}
