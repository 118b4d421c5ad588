package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.View;
import java.util.List;
import java.util.Map;

/** What a save asks of one record, checked against its view and not yet applied. */
record RowChange(View<?> view, Place place, Kind kind, Object entity, Map<Column, Object> values, List<ItemChange> items) {

    enum Kind {
        CREATE, UPDATE, DELETE,
        /** An existing record joins a collection. */
        LINK
    }

    record ItemChange(Items collection, RowChange change) {}

    static RowChange of(View<?> view, Place place, Kind kind, Object entity) {
        return new RowChange(view, place, kind, entity, Map.of(), List.of());
    }
}
