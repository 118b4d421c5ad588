package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.sheets.CsvWriter;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.Writer;
import java.util.function.Function;

/** Writes all the rows of a search as CSV. */
@ApplicationScoped
public class CsvExport {

    @Inject
    Export export;

    public void write(SearchRequest request, Function<SearchRequest, SearchResults<? extends GridSearchResult>> search, Writer out)
            throws IOException {
        export.write(request, search, new CsvWriter(out));
    }
}
