package com.iorga.ivif.ja.values;

import java.util.Map;

/** What the conditions of the model see: a row as edited and as stored, with its values as they travel. */
public record RowState(Map<String, Object> edited, Map<String, Object> stored, boolean isDirty) {

    public Object line(String key) {
        return edited.get(key);
    }

    public Object record(String key) {
        return stored.get(key);
    }
}
