package com.iorga.ivif.ja;

import java.util.List;

/** A refused request. It is answered as problem+json, and its transaction is rolled back. */
public class Problem extends RuntimeException {

    /** What is wrong with one row of a save. The field is null when the fault lies with the row as a whole. */
    public record RowError(int row, String field, String message) {}

    private final int status;
    private final transient List<RowError> errors;

    public Problem(int status, String detail) {
        this(status, detail, List.of());
    }

    public Problem(int status, String detail, List<RowError> errors) {
        super(detail);
        this.status = status;
        this.errors = List.copyOf(errors);
    }

    public int status() {
        return status;
    }

    public List<RowError> errors() {
        return errors;
    }
}
