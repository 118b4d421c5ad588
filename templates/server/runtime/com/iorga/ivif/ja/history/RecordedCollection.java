package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.view.Identity;
import java.util.List;

/**
 * A collection whose changes are kept in the history of its owner.
 *
 * @param storedNames as those of a {@link RecordedField}
 * @param fields those of each item; none where the collection only links records
 */
public record RecordedCollection(String property, List<String> storedNames, Link link, Identity<?> items,
        List<RecordedField> fields) {

    /** Which write of Hibernate's makes a record an item, or ends that. */
    public enum Link {
        /** That of the item, which refers to its owner. */
        BY_ITEM,
        /** That of this collection. */
        BY_OWNER,
        /** That of a collection of the item, of which this is the inverse end. */
        BY_COLLECTION_OF_ITEM
    }
}
