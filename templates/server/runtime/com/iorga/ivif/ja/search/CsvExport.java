package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes all the rows of a search. They come a page at a time through the grid's own search, as on the screen. */
@ApplicationScoped
public class CsvExport {

    /** What a spreadsheet would run as a formula, also where it splits cells at semicolons. */
    private static final Pattern FORMULA = Pattern.compile("^(?=[\\t\\r])|(?:^|(?<=[;\\t\\r\\n]))(?=[\\s\"]*[=+\\-@＝＋－＠])");

    @Transactional
    public void write(SearchRequest request, Function<SearchRequest, SearchResults<? extends GridSearchResult>> search, Writer out)
            throws IOException {
        View<?> view = request.view();
        List<Column> columns = view.rowColumns().stream().filter(column -> column.title() != null && column.type() != Types.BINARY).toList();
        // Without the byte-order mark, Excel does not read UTF-8.
        out.write('\uFEFF' + lineOf(columns, column -> asText(column.title())));
        try (Cursor cursor = new Cursor()) {
            request.setCursor(cursor);
            long total = 1;
            for (int offset = 0; offset < total; offset += SearchRequest.MAX_LIMIT) {
                request.setPage(offset, SearchRequest.MAX_LIMIT);
                // The search may add these again for each page.
                request.conditions().clear();
                SearchResults<? extends GridSearchResult> page = search.apply(request);
                for (GridSearchResult row : page.getResults()) {
                    out.write(lineOf(columns, column -> cell(view, column, row.values())));
                }
                total = page.getTotal();
            }
        }
        out.flush();
    }

    private static String lineOf(List<Column> columns, Function<Column, String> cell) {
        return columns.stream().map(cell).collect(Collectors.joining(",", "", "\r\n"));
    }

    private static String cell(View<?> view, Column column, Map<String, Object> values) {
        Column shown = Objects.requireNonNullElse(view.column(column.key() + Column.LABEL), column);
        Object value = values.get(shown.key());
        if (value == null) {
            return "";
        }
        return value instanceof Number ? shown.type().toText(value) : asText(shown.type().toText(value));
    }

    private static String asText(String text) {
        String safe = FORMULA.matcher(text).replaceAll("'");
        return safe.chars().anyMatch(c -> "\",;\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
