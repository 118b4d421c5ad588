package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.search.Export;
import com.iorga.ivif.ja.sheets.Cell;
import com.iorga.ivif.ja.sheets.Spelling;
import com.iorga.ivif.ja.sheets.Spreadsheet;
import com.iorga.ivif.ja.view.View;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a file fits a grid.
 *
 * @param sheets the names of the sheets that have rows; none for a CSV file
 * @param columns the field of each column of the file, or null
 * @param updateBy null if every row is a new record
 * @param isExport it has the header of the grid's own export, and so its way of writing values
 */
record Layout(Table table, List<String> sheets, List<ImportField> fields, List<ImportField> columns,
        List<UniqueKey> keys, UniqueKey updateBy, boolean isExport) {

    record Named(String key, String title) {}

    record Target(String key, String title, boolean readOnly) {}

    record Source(String heading, String field, List<String> samples) {}

    /** As it travels. */
    record Description(String sheet, List<String> sheets, int headerRow, List<Source> columns, List<Target> fields,
            List<Named> uniqueFields) {}

    private static final int MAX_COLUMNS = 1000;
    private static final int SAMPLES = 3;
    private static final int LONGEST_SAMPLE = 80;

    /** Adds to {@code questions} what it cannot settle. */
    static Layout of(View<?> view, byte[] file, ImportOptions options, List<Question> questions) {
        List<ImportField> fields = ImportField.allOf(view);
        Matching matching = new Matching(fields, options.columns());
        List<Table> tables = Table.allIn(Spreadsheet.sheetsOf(file, options.encoding(), options.separator()),
                options.headerRow(), matching::isName);
        Table table = tables.get(0).isText() ? tables.get(0) : sheetAmong(tables, options.sheet(), questions);
        if (table.width() > MAX_COLUMNS) {
            throw Spreadsheet.tooLong();
        }
        List<ImportField> columns = matching.of(table, questions);
        List<UniqueKey> keys = UniqueKey.among(view.identity(), columns.stream().filter(Objects::nonNull).toList());
        List<String> sheets = tables.stream().flatMap(each -> Stream.ofNullable(each.sheet().name())).toList();
        return new Layout(table, sheets, fields, columns, keys, keyNamed(options.updateBy(), keys, questions),
                isExport(view, table));
    }

    /** The positions of the columns whose values are used. */
    List<Integer> used() {
        return IntStream.range(0, columns.size()).filter(this::isUsed).boxed().toList();
    }

    /** The headings of the others. */
    List<String> ignored() {
        return IntStream.range(0, columns.size()).filter(index -> !isUsed(index)).mapToObj(table::heading)
                .filter(heading -> !heading.isEmpty()).toList();
    }

    Description describe() {
        List<Source> sources = IntStream.range(0, columns.size()).mapToObj(index -> new Source(table.heading(index),
                columns.get(index) == null ? null : columns.get(index).key(), samplesOf(index))).toList();
        List<Target> targets = fields.stream().filter(field -> !field.isClosed() || columns.contains(field))
                .map(field -> new Target(field.key(), field.title(), !field.isWritable())).toList();
        return new Description(table.sheet().name(), sheets, table.header().number(), sources, targets,
                keys.stream().map(key -> new Named(key.name(), key.title())).toList());
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_SAMPLE ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_SAMPLE)) + "…";
    }

    private boolean isUsed(int index) {
        ImportField field = columns.get(index);
        return field != null && (field.isWritable() || (updateBy != null && updateBy.fields().contains(field)));
    }

    private List<String> samplesOf(int index) {
        boolean isSecret = columns.get(index) != null && columns.get(index).isUnread();
        return table.head().stream().map(line -> line.cell(index).trimmed()).filter(text -> !text.isEmpty())
                .limit(isSecret ? 0 : SAMPLES).map(Layout::shortened).toList();
    }

    private static Table sheetAmong(List<Table> tables, String name, List<Question> questions) {
        if (name != null) {
            return Spelling.named(name, tables, table -> List.of(table.sheet().name())).stream().findFirst()
                    .orElseThrow(() -> new Problem(400, t("The workbook has no sheet \"{0}\" with rows.", name)));
        }
        // One known heading alone, as in a list of names to choose from, does not make a sheet a rival.
        List<String> rivals = tables.stream().filter(table -> table.matches() >= Math.min(2, tables.get(0).matches()))
                .map(table -> table.sheet().name()).toList();
        if (rivals.size() > 1) {
            questions.add(new Question("sheet", t("Several sheets of the workbook could be meant."),
                    rivals.stream().map(each -> new Question.Answer(each, each)).toList()));
        }
        return tables.get(0);
    }

    private static UniqueKey keyNamed(String name, List<UniqueKey> keys, List<Question> questions) {
        if (name == null) {
            return null;
        }
        List<UniqueKey> found = Spelling.named(name, keys, key -> List.of(key.name(), key.title()));
        if (found.isEmpty()) {
            questions.add(new Question("updateBy", t("\"{0}\" is not a unique field that the file has.", name),
                    keys.stream().map(key -> new Question.Answer(key.name(), key.title())).toList()));
        }
        return found.isEmpty() ? null : found.get(0);
    }

    private static boolean isExport(View<?> view, Table table) {
        Set<String> headings = table.header().cells().stream().map(Cell::text).collect(Collectors.toSet());
        return table.header().number() == 1 && (!table.isText() || table.sheet().separator() == ',')
                && Export.columnsOf(view).stream().noneMatch(each -> Collections.disjoint(each.titles(), headings));
    }
}
