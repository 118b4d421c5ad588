package com.iorga.ivif.ja.sheets;

import java.util.List;
import java.util.stream.Stream;

/** A sheet of a workbook, or one way to split a text into cells. It can be read again and again. */
public interface Sheet {

    /** Null for a text. */
    String name();

    /** Null for the sheet of a workbook. */
    Character separator();

    /** The rows that are not empty, one at a time. The caller closes the stream. */
    Stream<Line> lines();

    /** The first of them, as far as they can be read. */
    List<Line> head(int count);
}
