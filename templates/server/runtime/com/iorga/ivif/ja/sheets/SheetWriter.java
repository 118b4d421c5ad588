package com.iorga.ivif.ja.sheets;

import java.io.IOException;
import java.util.List;

/** Writes a table to a file, a row at a time. */
public interface SheetWriter {

    /**
     * A value, and how it reads.
     *
     * @param value a number, a boolean, a date, a time or an instant; anything else counts as its text
     */
    record Entry(Object value, String text) {}

    void header(List<String> titles) throws IOException;

    /** An empty cell is null. */
    void row(List<Entry> entries) throws IOException;

    /** It is not called after a failure, so that half a file does not look whole. */
    void finish() throws IOException;
}
