package com.iorga.ivif.ja.sheets;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * What one cell of a file holds. A cell of a CSV file has only its text.
 *
 * @param text as a person would write the value, with a decimal point and dates in ISO 8601
 * @param number what a workbook stores in a cell of a number or a date, or null
 * @param moment that number as a day and a time, where it can be one
 * @param offset the offset from UTC that the format of the cell names, or null
 * @param isBroken the cell has an error such as #N/A, or a formula that was never calculated
 */
public record Cell(String text, BigDecimal number, LocalDateTime moment, ZoneOffset offset, boolean isBroken) {

    public static final Cell EMPTY = new Cell("", null, null, null, false);

    public static Cell of(String text) {
        return text.isEmpty() ? EMPTY : new Cell(text, null, null, null, false);
    }

    static Cell broken(String text) {
        return new Cell(text, null, null, null, true);
    }

    public String trimmed() {
        return Spelling.trimmed(text);
    }

    public boolean isBlank() {
        return trimmed().isEmpty();
    }
}
