package com.iorga.ivif.ja.classic;

import com.iorga.ivif.ja.GridSearchParam;
import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.search.SearchRequest;
import java.util.HashMap;
import java.util.Map;

/** A search whose filters and filter parameters are also the fields of {@link #filter}. */
public abstract class ClassicSearchParam<R extends GridSearchResult, F> extends GridSearchParam<R> {

    public F filter;

    private F followed;
    private PublicFields fields;

    protected ClassicSearchParam(SearchRequest request, F empty) {
        super(request);
        Map<String, Object> values = new HashMap<>(request.filters());
        values.putAll(request.parameters());
        filter = empty;
        followed = empty;
        fields = new PublicFields(empty);
        fields.show(values);
    }

    @Override
    public SearchRequest request() {
        SearchRequest request = super.request();
        if (filter != followed && filter != null) {
            request.filters().clear();
            request.parameters().clear();
            followed = filter;
            fields = new PublicFields(filter);
        }
        fields.collect((key, value) -> {
            if (isParameter(key)) {
                request.parameters().put(key, value);
            } else {
                request.setFilter(key, value);
            }
        });
        return request;
    }

    protected abstract boolean isParameter(String key);
}
