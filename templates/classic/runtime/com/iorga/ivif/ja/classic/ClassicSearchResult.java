package com.iorga.ivif.ja.classic;

import com.iorga.ivif.ja.GridSearchResult;
import java.util.Map;

/** A row whose values are also its public fields. */
public abstract class ClassicSearchResult extends GridSearchResult {

    private final PublicFields fields = new PublicFields(this);

    @Override
    public Map<String, Object> values() {
        fields.collect(super.values()::put);
        return super.values();
    }

    @Override
    public void fill(Map<String, Object> found) {
        values().putAll(found);
        fields.show(super.values());
    }
}
