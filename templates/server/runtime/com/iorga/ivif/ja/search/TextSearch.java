package com.iorga.ivif.ja.search;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.View;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A grid's search box. It finds the rows that have each of its words in some text that they show. */
final class TextSearch {

    private static final int LONGEST = 200;
    private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

    private TextSearch() {}

    static String read(JsonNode json) {
        try {
            String text = (String) Types.STRING.read(json);
            if (text == null || text.length() <= LONGEST) {
                return Objects.toString(text, "");
            }
        } catch (InvalidValue e) {
            throw new Problem(400, t("The text to search for {0}.", e.getMessage()));
        }
        throw new Problem(400, t("The text to search for must have at most {0} characters.", LONGEST));
    }

    static void narrow(Statement statement, View<?> view, String text) {
        for (String word : SPACES.splitAsStream(text).filter(each -> !each.isEmpty()).distinct().toList()) {
            String anywhere = columnsOf(view).stream().map(column -> test(statement, column, word))
                    .collect(Collectors.joining(" or "));
            statement.where(anywhere.isEmpty() ? "1=0" : anywhere);
        }
    }

    /** Of a reference, its display name. A password or an encrypted field is never filterable. */
    private static List<Column> columnsOf(View<?> view) {
        return view.rowColumns().stream().filter(column -> column.title() != null)
                .map(column -> Objects.requireNonNullElse(view.column(column.key() + Column.LABEL), column))
                .filter(column -> column.allows(Column.Use.FILTER))
                .filter(column -> column.type().matching() == ValueType.Matching.TEXT)
                .toList();
    }

    private static String test(Statement statement, Column column, String word) {
        String value = column.expression();
        String text = column.type() == Types.STRING ? value : "cast(" + value + " as String)";
        String match = statement.contains(text, word);
        return column.extent() == Extent.ALL ? match : "(" + column.readableIf() + ") and " + match;
    }
}
