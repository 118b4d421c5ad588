package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.sheets.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matches the headings of a file to fields, by their titles in any language or by their names. */
final class Matching {

    private static final Pattern UNIT = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]\\s*$");

    private final List<ImportField> fields;
    private final JsonNode chosen;
    private final Set<String> names;

    /** {@code chosen} is the parameter {@code columns}, or null. */
    Matching(List<ImportField> fields, JsonNode chosen) {
        this.fields = fields;
        this.chosen = chosen == null ? NullNode.getInstance() : chosen;
        names = Stream.concat(fields.stream().flatMap(field -> field.names().stream()), chosenHeadings().stream())
                .map(Spelling::bare).collect(Collectors.toSet());
    }

    boolean isName(String heading) {
        return names.contains(Spelling.bare(heading)) || names.contains(Spelling.bare(withoutUnit(heading)));
    }

    /** The field of each column, or null where it has none. */
    List<ImportField> of(Table table, List<Question> questions) {
        if (chosen.isArray() && chosen.size() > table.width()) {
            throw new Problem(400, t("The parameter \"columns\" has more entries than the file has columns."));
        }
        Set<String> unused = new LinkedHashSet<>(chosenHeadings());
        ImportField[] matched = new ImportField[table.width()];
        Map<List<ImportField>, List<Integer>> open = new LinkedHashMap<>();
        for (int index = 0; index < matched.length; index++) {
            String heading = table.heading(index);
            List<String> given = Spelling.named(heading, chosenHeadings(), List::of);
            given.forEach(unused::remove);
            if (chosen.isArray() || !given.isEmpty()) {
                matched[index] = chosenField(chosen.isArray() ? chosen.path(index) : chosen.path(given.get(0)));
            } else if (!heading.isEmpty()) {
                open.computeIfAbsent(named(heading), same -> new ArrayList<>()).add(index);
            }
        }
        if (!unused.isEmpty()) {
            throw new Problem(400, t("The file has no column \"{0}\".", unused.iterator().next()));
        }
        List<ImportField> columns = Arrays.asList(matched);
        // The plain cases come first, and may leave only one field for the others.
        open.keySet().stream().sorted(Comparator.comparing(List::size))
                .forEach(candidates -> settle(table, open.get(candidates), candidates, columns, questions));
        columns.stream().filter(field -> field != null && Collections.frequency(columns, field) > 1).findFirst()
                .ifPresent(field -> questions.add(repeated(field)));
        if (questions.isEmpty() && columns.stream().allMatch(Objects::isNull)) {
            questions.add(ask(t("No column of the file is matched to a field.")));
        }
        return columns;
    }

    private void settle(Table table, List<Integer> indexes, List<ImportField> candidates, List<ImportField> columns,
            List<Question> questions) {
        List<ImportField> free = candidates.stream().filter(field -> !columns.contains(field)).toList();
        List<ImportField> open = free.stream().filter(field -> !field.isClosed()).toList();
        List<ImportField> writable = open.stream().filter(ImportField::isWritable).toList();
        // An export has a heading as often as the grid has that title, and in the same order.
        Optional<List<ImportField>> fitting = Stream.of(free, open, writable)
                .filter(each -> each.size() == indexes.size()).findFirst();
        if (fitting.isPresent()) {
            IntStream.range(0, indexes.size()).forEach(at -> columns.set(indexes.get(at), fitting.get().get(at)));
        } else if (writable.size() > indexes.size()) {
            questions.add(ask(t("The column \"{0}\" fits several fields.", table.heading(indexes.get(0)))));
        } else if (free.stream().anyMatch(ImportField::isWritable)) {
            questions.add(repeated(free.get(0)));
        } else if (free.isEmpty() && !candidates.isEmpty() && chosen.isNull()) {
            questions.add(repeated(candidates.get(0)));
        }
    }

    private List<ImportField> named(String heading) {
        List<ImportField> found = Spelling.named(heading, fields, ImportField::names);
        return found.isEmpty() ? Spelling.named(withoutUnit(heading), fields, ImportField::names) : found;
    }

    private ImportField chosenField(JsonNode name) {
        if (name.isNull() || name.isMissingNode() || "".equals(name.textValue())) {
            return null;
        }
        List<ImportField> byKey = fields.stream().filter(field -> field.key().equals(name.asText())).toList();
        List<ImportField> found = byKey.isEmpty() ? named(name.asText()) : byKey;
        if (found.size() != 1) {
            throw new Problem(400, t("The grid has no field \"{0}\".", name.asText()));
        }
        return found.get(0);
    }

    private List<String> chosenHeadings() {
        return chosen.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** As in "Price (EUR)". */
    private static String withoutUnit(String heading) {
        return UNIT.matcher(heading).replaceFirst("");
    }

    private static Question repeated(ImportField field) {
        return ask(t("Several columns fit the field \"{0}\".", field.title()));
    }

    private static Question ask(String message) {
        return new Question("columns", message, List.of());
    }
}
