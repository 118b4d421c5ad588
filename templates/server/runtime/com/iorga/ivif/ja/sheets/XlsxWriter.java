package com.iorga.ivif.ja.sheets;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook with real numbers and dates. What a spreadsheet would alter is written as text. */
public final class XlsxWriter implements SheetWriter {

    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private static final int ROWS_A_SHEET = 1 << 20;
    private static final int ROWS_HELD = 1000;
    private static final int EXACT_DIGITS = 15;
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

    private final Workbook workbook;
    private final String name;
    private final ZoneId zone;
    private List<String> titles;
    private int[] widths;
    private Worksheet sheet;
    private int row;

    /** A cell has no time zone, so instants are written as the clocks in {@code zone} show them. */
    public XlsxWriter(OutputStream file, String name, ZoneId zone) {
        this.workbook = new Workbook(file, "IVIF", null);
        this.name = name;
        this.zone = zone;
    }

    @Override
    public void header(List<String> columns) {
        titles = columns;
        widths = titles.stream().mapToInt(String::length).toArray();
        sheet = workbook.newWorksheet(name);
        sheet.freezePane(0, 1);
        row = 0;
        for (int column = 0; column < titles.size(); column++) {
            text(column, titles.get(column));
            sheet.style(row, column).bold().set();
        }
    }

    @Override
    public void row(List<Entry> entries) throws IOException {
        if (row + 1 == ROWS_A_SHEET) {
            sheet.finish();
            header(titles);
        }
        row++;
        for (int column = 0; column < entries.size(); column++) {
            if (entries.get(column) != null) {
                write(column, entries.get(column));
            }
        }
        if (row % ROWS_HELD == 0) {
            setWidths();
            sheet.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        setWidths();
        workbook.finish();
    }

    private void write(int column, Entry entry) {
        Object value = entry.value();
        widths[column] = Math.max(widths[column], value instanceof Instant ? 29 : entry.text().length());
        if (value instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (value instanceof Double || value instanceof Float) {
            approximate(column, (Number) value);
        } else if (value instanceof Number && isExact(new BigDecimal(entry.text()))) {
            BigDecimal number = new BigDecimal(entry.text());
            number(column, number, number.scale() > 0 ? "0." + "0".repeat(Math.min(number.scale(), 30)) : "0");
        } else if (value instanceof LocalDate day && !day.isBefore(Serials.FIRST_DAY)) {
            number(column, Serials.of(day.atStartOfDay()), "yyyy-mm-dd");
        } else if (value instanceof LocalTime time) {
            number(column, Serials.of(time.truncatedTo(ChronoUnit.SECONDS)), "hh:mm:ss");
        } else if (value instanceof Instant instant && isInRange(instant.atZone(zone).toLocalDate())) {
            // The offset tells people and the import what the time means, even in the hour that comes twice.
            ZonedDateTime local = instant.atZone(zone);
            String offset = local.getOffset().getId().replace("Z", "");
            number(column, Serials.of(local.toLocalDateTime()), "yyyy-mm-dd hh:mm:ss \"UTC" + offset + "\"");
        } else {
            text(column, entry.text());
        }
    }

    private void approximate(int column, Number value) {
        if (Double.isFinite(value.doubleValue())) {
            sheet.value(row, column, value);
        } else {
            text(column, value.toString());
        }
    }

    private void number(int column, BigDecimal number, String format) {
        sheet.value(row, column, number);
        sheet.style(row, column).format(format).set();
    }

    /** Inline, since a table of shared texts would be held in memory to the end. */
    private void text(int column, String text) {
        String escaped = UNWRITABLE.matcher(text)
                .replaceAll(match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
        if (escaped.equals(Spelling.spaced(escaped))) {
            sheet.inlineString(row, column, escaped);
        } else {
            // Only in this form does fastexcel tell Excel to keep spaces and line breaks.
            sheet.inlineString(row, column, RichText.builder().run(escaped).end().build());
        }
    }

    /** They count until the first rows are written out. */
    private void setWidths() {
        IntStream.range(0, widths.length).forEach(at -> sheet.width(at, Math.min(Math.max(widths[at], 8) + 2, 60)));
    }

    private static boolean isExact(BigDecimal number) {
        return Math.max(number.stripTrailingZeros().precision(), number.precision() - number.scale()) <= EXACT_DIGITS;
    }

    private static boolean isInRange(LocalDate day) {
        return !day.isBefore(Serials.FIRST_DAY) && day.getYear() <= 9999;
    }
}
