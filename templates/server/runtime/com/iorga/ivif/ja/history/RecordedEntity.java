package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.view.Identity;
import java.util.ArrayList;
import java.util.List;

/** What the history of an entity's records holds. A subclass has a definition of its own. */
public final class RecordedEntity {

    /** The generator writes one such bean for each entity that has a history. */
    public interface Source {
        RecordedEntity definition();
    }

    private final Identity<?> identity;
    private final List<String> storedNames;
    private final List<RecordedField> fields = new ArrayList<>();
    private final List<RecordedCollection> collections = new ArrayList<>();

    /** The names are as those of a {@link RecordedField}. */
    public RecordedEntity(Identity<?> identity, String... storedNames) {
        this.identity = identity;
        this.storedNames = List.of(storedNames);
    }

    public void field(RecordedField field) {
        fields.add(field);
    }

    public void collection(String property, List<String> names, RecordedCollection.Link link, Identity<?> items,
            RecordedField... ofItems) {
        collections.add(new RecordedCollection(property, names, link, items, List.of(ofItems)));
    }

    Identity<?> identity() {
        return identity;
    }

    List<String> storedNames() {
        return storedNames;
    }

    List<RecordedField> fields() {
        return fields;
    }

    List<RecordedCollection> collections() {
        return collections;
    }
}
