package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.GridSearchParam;
import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.util.ArrayList;
import java.util.List;

/** Answers a grid's search with one statement for the page and at most one more for the total. */
@ApplicationScoped
public class Searcher {

    @Inject
    EntityManager entityManager;

    public <R extends GridSearchResult> SearchResults<R> search(GridSearchParam<R> param) {
        SearchRequest request = param.request();
        Statement statement = statementOf(request);
        if (request.totals() != null) {
            request.totals().addUp(statement);
            return SearchResults.emptyResults();
        }
        RowMapper mapper = new RowMapper(request.view());
        int offset = request.offset();
        int limit = request.limit();

        List<Tuple> page;
        long total;
        if (request.cursor() != null) {
            page = request.cursor().page(statement, mapper, offset, limit);
            total = request.cursor().total();
        } else {
            page = limit == 0 ? List.of() : statement.page(mapper.selection(), offset, limit);
            boolean isLastPage = page.size() < limit && (offset == 0 || !page.isEmpty());
            total = isLastPage ? offset + page.size() : statement.count();
        }

        List<R> results = new ArrayList<>();
        for (Tuple tuple : page) {
            R result = param.newResult();
            result.fill(mapper.valuesOf(tuple));
            results.add(result);
        }
        return new SearchResults<>(results, limit, offset, total);
    }

    private Statement statementOf(SearchRequest request) {
        View<?> view = request.view();
        Statement statement = new Statement(entityManager, view.identity().entityName() + " r").within(request.scopes());
        statement.readable(view.identity());
        request.filters().forEach((key, filter) -> statement.filter(view.column(key), filter));
        TextSearch.narrow(statement, view, request.text());
        request.conditions().forEach(statement::where);
        // The key comes last, so that pages never overlap.
        return statement.orderBy(orderOf(request)).orderBy(view.tieBreakers());
    }

    private static List<String> orderOf(SearchRequest request) {
        SearchRequest.Sorting sorting = request.sorting();
        if (sorting == null) {
            List<String> defaults = request.scopes().stream().map(scope -> scope.restriction().order()).filter(order -> order != null).toList();
            return defaults.isEmpty() ? defaults : List.of(defaults.get(defaults.size() - 1));
        }
        Column label = request.view().column(sorting.column().key() + Column.LABEL);
        Column column = label == null ? sorting.column() : label;
        return column.sortKeys().stream().map(expression -> sorting.descending() ? expression + " desc" : expression).toList();
    }
}
