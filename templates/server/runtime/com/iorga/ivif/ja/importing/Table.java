package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.sheets.Cell;
import com.iorga.ivif.ja.sheets.Line;
import com.iorga.ivif.ja.sheets.Sheet;
import com.iorga.ivif.ja.sheets.Spelling;
import com.iorga.ivif.ja.sheets.Spreadsheet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where in a file its rows are: on which sheet or between which separators, and below which header.
 *
 * @param head the first rows below the header
 * @param matches how many headings are known names
 */
record Table(Sheet sheet, Line header, List<Line> head, long matches) {

    private static final int ROWS_SEARCHED = 40;

    /** The best first. {@code isName} tells whether a text is a heading that the grid knows. */
    static List<Table> allIn(List<Sheet> sheets, Integer headerRow, Predicate<String> isName) {
        Comparator<Table> byMatches = Comparator.comparingLong(table -> -table.matches());
        Comparator<Table> bySplit = byMatches.thenComparing(table -> table.width() < 2)
                .thenComparing(table -> table.header().number()).thenComparing(table -> -table.width())
                .thenComparing(table -> table.head().stream().filter(line -> line.isLongerThan(table.width())).count());
        List<Table> tables = sheets.stream().flatMap(sheet -> Stream.ofNullable(in(sheet, headerRow, isName))).toList();
        if (tables.isEmpty()) {
            throw headerRow == null ? Spreadsheet.empty() : new Problem(400, t("Row {0} is empty.", headerRow));
        }
        return tables.stream().sorted(tables.get(0).isText() ? bySplit : byMatches).toList();
    }

    int width() {
        return header.cells().size();
    }

    boolean isText() {
        return sheet.separator() != null;
    }

    String heading(int index) {
        return Spelling.spaced(header.cell(index).text());
    }

    /** The caller closes the stream. */
    Stream<Line> rows() {
        return sheet.lines().filter(line -> line.number() > header.number());
    }

    /** Null if the sheet is empty. */
    private static Table in(Sheet sheet, Integer headerRow, Predicate<String> isName) {
        List<Line> lines = sheet.head(ROWS_SEARCHED + (headerRow == null ? 0 : headerRow));
        Function<Line, Long> matches = line -> line.cells().stream().filter(cell -> !cell.isBlank())
                .map(Cell::text).filter(isName).count();
        Optional<Line> header = headerRow == null ? likeliest(lines, matches)
                : headerRow > 0 ? lines.stream().filter(line -> line.number() == headerRow).findFirst()
                : lines.stream().map(line -> line.cells().size()).max(Integer::compare)
                        .map(width -> new Line(0, Collections.nCopies(width, Cell.EMPTY)));
        return header.map(line -> sheet.separator() == null ? withoutEmptyEnd(line) : line).map(line -> new Table(sheet,
                line, lines.stream().filter(each -> each.number() > line.number()).toList(), matches.apply(line)))
                .orElse(null);
    }

    /** A title or a note above the header has fewer names than it, and fewer cells. */
    private static Optional<Line> likeliest(List<Line> lines, Function<Line, Long> matches) {
        long widest = lines.stream().mapToLong(Line::filled).max().orElse(0);
        Optional<Line> firstWide = lines.stream().filter(line -> line.filled() * 2 > widest).findFirst();
        // One name alone may as well be a title, or a value below a header that has none.
        Predicate<Line> isPlausible = line -> matches.apply(line) > 1 || widest == 1 || line == firstWide.orElseThrow()
                || (line.filled() > 1 && lines.stream().takeWhile(above -> above != line)
                        .allMatch(above -> above.filled() < line.filled()));
        return lines.stream().filter(line -> matches.apply(line) > 0).filter(isPlausible)
                .max(Comparator.comparing(matches)).or(() -> firstWide);
    }

    /** A workbook has cells wherever one has been formatted. */
    private static Line withoutEmptyEnd(Line header) {
        int width = header.cells().size();
        while (header.number() > 0 && header.cell(width - 1).isBlank()) {
            width--;
        }
        return new Line(header.number(), header.cells().subList(0, width));
    }
}
