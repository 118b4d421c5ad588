package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity.Part;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.View;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/**
 * What a save asks of one record, checked against its view and not yet applied.
 *
 * @param instance the record as collections and services know it, which may be a proxy
 */
record RowChange(View<?> view, Place place, Kind kind, Object instance, Map<Column, Object> values, List<ItemChange> items) {

    enum Kind {
        CREATE, UPDATE, DELETE,
        /** An existing record joins a collection. */
        LINK
    }

    record ItemChange(Items collection, RowChange change) {}

    static RowChange of(View<?> view, Place place, Kind kind, Object entity) {
        return new RowChange(view, place, kind, entity, Map.of(), List.of());
    }

    /** The record itself, as Hibernate's events know it. */
    Object entity() {
        return Hibernate.unproxy(instance);
    }

    /** Where a fault of the key is shown. */
    static String keyFieldOf(View<?> view) {
        List<Part> parts = view.identity().parts();
        return parts.get(parts.size() - 1).name();
    }

    String keyField() {
        return keyFieldOf(view);
    }

    boolean isEdit() {
        return kind == Kind.CREATE || kind == Kind.UPDATE;
    }

    /** False for a row that was sent back as it is stored. */
    boolean changesAnything() {
        return kind != Kind.UPDATE || !values.isEmpty() || changesItems();
    }

    boolean changesItems() {
        return items.stream().anyMatch(item -> item.change().changesAnything());
    }

    Stream<RowChange> withItems() {
        return Stream.concat(Stream.of(this), items.stream().map(ItemChange::change));
    }
}
