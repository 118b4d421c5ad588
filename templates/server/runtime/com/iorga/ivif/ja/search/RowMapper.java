package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.View;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Selects the values of a view's rows, and no entities: one statement, however many relations the view shows. */
final class RowMapper {

    private final List<Column> columns;
    private final List<List<String>> selections;

    RowMapper(View<?> view) {
        columns = view.rowColumns().stream()
                .flatMap(column -> Stream.concat(Stream.of(column), column.fileDetails().values().stream()))
                .filter(column -> column.expression() != null)
                .toList();
        selections = columns.stream().map(Column::selections).toList();
    }

    TypedQuery<Tuple> select(Statement statement) {
        // The view of a collection of links has no columns, and is asked only whether a row is there.
        return statement.select(columns.isEmpty() ? "1" : String.join(", ", selections.stream().flatMap(List::stream).toList()), Tuple.class);
    }

    Map<String, Object> valuesOf(Tuple tuple) {
        List<Object> selected = Arrays.asList(tuple.toArray());
        Map<String, Object> values = new HashMap<>();
        for (int index = 0, next = 0; index < columns.size(); next += selections.get(index++).size()) {
            Column column = columns.get(index);
            List<Object> own = selected.subList(next, next + selections.get(index).size());
            values.put(column.key(), column.type() instanceof Identity ? Identity.keyFrom(own) : own.get(0));
        }
        return values;
    }
}
