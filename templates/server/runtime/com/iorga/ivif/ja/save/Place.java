package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import java.util.List;
import java.util.Objects;

/**
 * Where a row stands in a save, so that its faults can be shown at their cells.
 *
 * @param item null for a row of the request itself; for an item of its collections, such as {@code lines[2]}
 * @param errors shared by all the rows of the save
 */
record Place(int row, String item, List<RowError> errors) {

    Place item(String collection, int index) {
        return new Place(row, collection + "[" + index + "]", errors);
    }

    /** Notes a fault and goes on, so that all faults are answered together. A field keeps its first. */
    void reject(String field, String message) {
        RowError error = errorAt(field, message);
        if (errors.stream().noneMatch(other -> other.row() == row && Objects.equals(other.field(), error.field()))) {
            errors.add(error);
        }
    }

    /** A fault that ends the save at once. */
    Problem refusal(int status, String field, String message) {
        return new Problem(status, message, List.of(errorAt(field, message)));
    }

    Problem refusal(Fault fault, List<String> fields) {
        return refusal(fault, fields, fault.atField());
    }

    Problem refusal(Fault fault, List<String> fields, String message) {
        String detail = fault == Fault.REFERRED ? t("A record that this one refers to does not exist.") : fault.atRow();
        return new Problem(fault.status(), detail, fields.stream().map(field -> errorAt(field, message)).toList());
    }

    private RowError errorAt(String field, String message) {
        return new RowError(row, item == null ? field : field == null ? item : item + "." + field, message);
    }
}
