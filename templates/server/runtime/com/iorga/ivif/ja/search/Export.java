package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.sheets.SheetWriter;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** Writes all the rows of a search. They come a page at a time through the grid's own search, as on the screen. */
@ApplicationScoped
public class Export {

    public static List<Column> columnsOf(View<?> view) {
        return view.rowColumns().stream().filter(column -> column.title() != null && column.type() != Types.BINARY)
                .toList();
    }

    /** A reference is its display name, and an option its title. Null for an empty cell. */
    public static SheetWriter.Entry entryOf(View<?> view, Column column, Map<String, Object> values) {
        Column shown = Objects.requireNonNullElse(view.column(column.key() + Column.LABEL), column);
        Object value = values.get(shown.key());
        if (value == null) {
            return null;
        }
        String text = shown.type().toText(value);
        return new SheetWriter.Entry(shown.type().options().isEmpty() ? value : text, text);
    }

    @Transactional
    public void write(SearchRequest request, Function<SearchRequest, SearchResults<? extends GridSearchResult>> search,
            SheetWriter out) throws IOException {
        View<?> view = request.view();
        List<Column> columns = columnsOf(view);
        out.header(columns.stream().map(Column::title).toList());
        try (Cursor cursor = new Cursor()) {
            request.setCursor(cursor);
            long total = 1;
            for (int offset = 0; offset < total; offset += SearchRequest.MAX_LIMIT) {
                request.setPage(offset, SearchRequest.MAX_LIMIT);
                // The search may add these again for each page.
                request.conditions().clear();
                SearchResults<? extends GridSearchResult> page = search.apply(request);
                for (GridSearchResult row : page.getResults()) {
                    out.row(columns.stream().map(column -> entryOf(view, column, row.values())).toList());
                }
                total = page.getTotal();
            }
        }
        out.finish();
    }
}
