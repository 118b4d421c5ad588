package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Words;
import com.iorga.ivif.ja.sheets.Cell;
import com.iorga.ivif.ja.sheets.Convention;
import com.iorga.ivif.ja.sheets.Line;
import com.iorga.ivif.ja.sheets.Moments;
import com.iorga.ivif.ja.sheets.Numerals;
import com.iorga.ivif.ja.view.Identity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a file once before anything is saved: to count its rows, and to learn how it writes its values. */
final class Survey {

    private static final int MAX_ROWS = 200_000;

    private final Layout layout;
    private final Map<Integer, Habit> habits = new TreeMap<>();
    private final Map<Integer, Convention> conventions = new HashMap<>();
    private final Map<Integer, Set<String>> names = new HashMap<>();
    private int rows;

    /** Adds to {@code questions} what the file leaves open. */
    Survey(Layout layout, ImportOptions options, List<Question> questions) {
        this.layout = layout;
        for (int index = 0; index < layout.columns().size(); index++) {
            ImportField field = layout.columns().get(index);
            if (field != null && (field.isNumber() || field.hasDay())) {
                habits.put(index, new Habit());
            }
        }
        layout.used().stream().filter(index -> layout.columns().get(index).type() instanceof Identity)
                .filter(index -> !layout.columns().get(index).isClosed())
                .forEach(index -> names.put(index, new HashSet<>()));
        try (Stream<Line> lines = layout.table().rows()) {
            lines.forEachOrdered(this::note);
        }
        settle(ImportField::isNumber, options.decimal()).map(this::aboutNumbers).ifPresent(questions::add);
        settle(ImportField::hasDay, options.dates()).map(this::aboutDates).ifPresent(questions::add);
    }

    int rows() {
        return rows;
    }

    /** Null if nothing tells it. */
    Convention conventionOf(int index) {
        return conventions.get(index);
    }

    /** The display names in each column of references. */
    Map<Integer, Set<String>> names() {
        return names;
    }

    private void note(Line line) {
        if (++rows > MAX_ROWS) {
            throw new Problem(413, t("An import takes at most {0} rows.", MAX_ROWS));
        }
        habits.forEach((index, habit) -> {
            Cell cell = line.cell(index);
            ImportField field = layout.columns().get(index);
            String text = cell.trimmed();
            if (cell.number() == null && !text.isEmpty()) {
                habit.note(line, text, field.isNumber() ? Numerals.readingsOf(text) : Moments.readingsOf(text),
                        field.isWhole());
            }
        });
        names.forEach((index, all) -> {
            if (!line.cell(index).isBlank()) {
                all.add(line.cell(index).trimmed());
            }
        });
    }

    /** A column's own values count before those of its kind elsewhere. Returns a column that is still in doubt. */
    private Optional<Integer> settle(Predicate<ImportField> isOfKind, Convention given) {
        List<Integer> indexes = habits.keySet().stream().filter(at -> isOfKind.test(layout.columns().get(at))).toList();
        Set<Convention> anywhere = indexes.stream().flatMap(index -> habits.get(index).shown().stream())
                .collect(Collectors.toSet());
        for (int index : indexes) {
            Habit habit = habits.get(index);
            Set<Convention> shown = habit.shown().isEmpty() ? anywhere : habit.shown();
            boolean isAsExported = shown.isEmpty() && layout.isExport() && layout.columns().get(index).isNumber()
                    && habit.doubt() != null && !habit.doubtsComma();
            conventions.put(index, given != null ? given : isAsExported ? Convention.POINT
                    : shown.size() == 1 ? shown.iterator().next() : null);
        }
        return indexes.stream().filter(layout.used()::contains)
                .filter(index -> habits.get(index).doubt() != null && conventions.get(index) == null).findFirst();
    }

    private Question aboutNumbers(int index) {
        Line line = habits.get(index).doubt();
        String text = line.cell(index).trimmed();
        Map<Convention, BigDecimal> readings = Numerals.readingsOf(text);
        Function<Convention, String> meaning = convention -> readings.get(convention).abs().doubleValue() >= 1000
                ? readings.get(convention).toPlainString()
                : t("about {0}", readings.get(convention).round(new MathContext(3)).setScale(0, RoundingMode.HALF_UP));
        String message = t("The number {0} in row {1}, column \"{2}\", has an ambiguous decimal separator.",
                text, line.number(), layout.table().heading(index));
        return new Question("decimal", message, List.of(
                new Question.Answer("point", t("Decimal point: it is {0}", meaning.apply(Convention.POINT))),
                new Question.Answer("comma", t("Decimal comma: it is {0}", meaning.apply(Convention.COMMA)))));
    }

    private Question aboutDates(int index) {
        Line line = habits.get(index).doubt();
        String text = line.cell(index).trimmed();
        DateTimeFormatter inWords = DateTimeFormatter.ofPattern("d MMMM yyyy", Words.language());
        Function<Convention, String> meaning = order -> inWords.format(Moments.readingsOf(text).get(order).local());
        String message = t("The date {0} in row {1}, column \"{2}\", is ambiguous: day or month could be first.",
                text, line.number(), layout.table().heading(index));
        return new Question("dates", message, List.of(
                new Question.Answer("dmy", t("Day first: {0}", meaning.apply(Convention.DMY))),
                new Question.Answer("mdy", t("Month first: {0}", meaning.apply(Convention.MDY)))));
    }
}
