package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Rights;
import com.iorga.ivif.ja.view.View;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Selects the values of a view's rows, and no entities: one statement, however many relations the view shows. */
final class RowMapper {

    private final List<Column> columns;
    private final List<List<String>> selections;
    /** The columns that the user can read in some rows only. */
    private final List<Column> masked;
    private final Map<String, String> rights;
    /** Each is selected after the values, as 1 or 0. */
    private final List<String> tests;

    RowMapper(View<?> view) {
        columns = view.rowColumns().stream()
                .flatMap(column -> Stream.concat(Stream.of(column), column.fileDetails().values().stream()))
                .filter(column -> column.expression() != null)
                .toList();
        selections = columns.stream().map(Column::selections).toList();
        masked = columns.stream().filter(column -> column.extent() != Extent.ALL).toList();
        rights = Rights.rowTests(view);
        tests = Stream.concat(masked.stream().map(Column::readableIf), rights.values().stream()).distinct().toList();
    }

    TypedQuery<Tuple> select(Statement statement) {
        return statement.select(selection(), Tuple.class);
    }

    String selection() {
        Stream<String> answers = tests.stream().map(test -> "case when " + test + " then 1 else 0 end");
        List<String> all = Stream.concat(selections.stream().flatMap(List::stream), answers).toList();
        // The view of a collection of links has no columns, and is asked only whether a row is there.
        return all.isEmpty() ? "1" : String.join(", ", all);
    }

    Map<String, Object> valuesOf(Tuple tuple) {
        List<Object> selected = Arrays.asList(tuple.toArray());
        Map<String, Object> values = new HashMap<>();
        for (int index = 0, next = 0; index < columns.size(); next += selections.get(index++).size()) {
            Column column = columns.get(index);
            List<Object> own = selected.subList(next, next + selections.get(index).size());
            values.put(column.key(), column.type() instanceof Identity ? Identity.keyFrom(own) : own.get(0));
        }
        Predicate<String> fails = test -> selected.get(selected.size() - tests.size() + tests.indexOf(test)).equals(0);
        masked.stream().filter(column -> fails.test(column.readableIf())).forEach(column -> values.put(column.key(), null));
        List<String> denied = rights.keySet().stream().filter(right -> fails.test(rights.get(right))).toList();
        if (!denied.isEmpty()) {
            values.put(Rights.DENIED, denied);
        }
        return values;
    }
}
