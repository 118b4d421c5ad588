package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Problem.RowError;
import java.util.Optional;

/** The CDI event that follows the last write of a grid's or a form's save. An observer can still refuse the save. */
public final class Written {

    private final Batch batch;

    Written(Batch batch) {
        this.batch = batch;
    }

    /** A fault at the row that wrote the record. That of an item is laid at the item only if it is the item's own. */
    public Optional<RowError> errorAt(Object record, boolean isOwn, String message) {
        return batch.placeOf(record)
                .map(place -> new RowError(place.row(), isOwn ? place.item() : null, message));
    }
}
