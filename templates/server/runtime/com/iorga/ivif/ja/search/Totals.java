package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The sums of a grid's columns over all the rows of a search. A value that the user cannot read counts as none. */
public final class Totals {

    /** Further digits of a sum of floating-point numbers are noise. */
    private static final MathContext DOUBLE_DIGITS = new MathContext(15);

    private final List<Column> columns;
    private final Map<String, BigDecimal> sums = new HashMap<>();
    private boolean isAddedUp;

    private Totals(List<Column> columns) {
        this.columns = columns;
    }

    /** It goes through the grid's own search, so that the conditions which a search method adds hold here too. */
    public static Map<String, Object> of(SearchRequest request,
            Function<SearchRequest, SearchResults<? extends GridSearchResult>> search) {
        Totals totals = new Totals(
                request.view().columns().stream().filter(column -> column.allows(Column.Use.TOTAL)).toList());
        request.setTotals(totals);
        long count = totals.columns.isEmpty() ? 0 : 1;
        for (int offset = 0; offset < count;) {
            request.setPage(offset, SearchRequest.MAX_LIMIT);
            request.conditions().clear();
            SearchResults<? extends GridSearchResult> page = search.apply(request);
            if (totals.isAddedUp || page.isEmpty()) {
                break;
            }
            // The search method has rows of its own making, which the database knows nothing of.
            for (GridSearchResult row : page.getResults()) {
                totals.columns.forEach(column -> totals.add(column, row.values().get(column.key())));
            }
            offset += page.getResults().size();
            count = page.getTotal();
        }
        return totals.toJson();
    }

    void addUp(Statement statement) {
        String selection = columns.stream().map(Totals::sumOf).collect(Collectors.joining(", "));
        Object[] found = statement.aggregate(selection);
        sums.clear();
        for (int index = 0; index < found.length; index++) {
            add(columns.get(index), found[index]);
        }
        isAddedUp = true;
    }

    /** A sum can be too large for the type of its values. */
    private static String sumOf(Column column) {
        String value = column.sortKeys().get(0);
        if (column.type() == Types.DECIMAL || column.type() == Types.DOUBLE) {
            return "sum(" + value + ")";
        }
        return "sum(cast(" + value + " as " + (column.type() == Types.FLOAT ? "Double" : "BigInteger") + "))";
    }

    private void add(Column column, Object value) {
        if (value != null) {
            sums.merge(column.key(), new BigDecimal(value.toString()), BigDecimal::add);
        }
    }

    private Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Column column : columns) {
            MathContext digits = column.type() == Types.FLOAT ? MathContext.DECIMAL32
                    : column.type() == Types.DOUBLE ? DOUBLE_DIGITS : MathContext.UNLIMITED;
            BigDecimal sum = sums.getOrDefault(column.key(), BigDecimal.ZERO);
            json.put(column.key(), Types.DECIMAL.toJson(sum.round(digits)));
        }
        return json;
    }
}
