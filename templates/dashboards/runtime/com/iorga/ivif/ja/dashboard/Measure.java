package com.iorga.ivif.ja.dashboard;

import com.iorga.ivif.ja.search.Summary;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** What a tile works out from its rows. A count has no column. */
record Measure(Aggregate aggregate, Column column) {

    static final Measure COUNT = new Measure(Aggregate.COUNT, null);

    private static final String ROWS = "count(*)";
    private static final int LEAST_PLACES = 2;

    /** The first is what groups are ranked by. */
    List<String> selections() {
        return switch (aggregate) {
            case COUNT -> List.of(ROWS);
            case SUM -> List.of(sum(), ROWS);
            case MIN -> List.of("min(" + column.expression() + ")", ROWS);
            case MAX -> List.of("max(" + column.expression() + ")", ROWS);
            // The database's average arrives as a double, which is good enough only for ranking.
            case AVERAGE -> List.of("avg(" + column.expression() + ")", sum(), "count(" + column.expression() + ")",
                    ROWS);
        };
    }

    Total of(Summary rows) {
        return totalOf(rows.ofAll(selections()));
    }

    /** From a result that ends with the selections. */
    Total totalOf(List<Object> result) {
        List<Object> own = result.subList(result.size() - selections().size(), result.size());
        long rows = ((Number) own.get(own.size() - 1)).longValue();
        if (own.get(0) == null) {
            return new Total(ofNothing().value(), rows);
        }
        BigDecimal value = decimalOf(own.get(aggregate == Aggregate.AVERAGE ? 1 : 0));
        if (value != null && aggregate == Aggregate.AVERAGE) {
            BigDecimal count = decimalOf(own.get(2));
            value = isInexact() ? value.divide(count, MathContext.DECIMAL64)
                    : value.divide(count, Math.max(LEAST_PLACES, value.scale()), RoundingMode.HALF_UP);
        }
        return new Total(value == null ? null : Types.DECIMAL.toJson(value), rows);
    }

    Total ofNothing() {
        return new Total(aggregate == Aggregate.COUNT || aggregate == Aggregate.SUM ? 0 : null, 0);
    }

    /** A sum of longs need not be one. */
    private String sum() {
        String value = column.expression();
        return "sum(" + (column.type() == Types.LONG ? "cast(" + value + " as BigDecimal)" : value) + ")";
    }

    private boolean isInexact() {
        return column.type() == Types.FLOAT || column.type() == Types.DOUBLE;
    }

    /** Null for what has overflowed. */
    private static BigDecimal decimalOf(Object number) {
        boolean isFloating = number instanceof Double || number instanceof Float;
        return isFloating && !Double.isFinite(((Number) number).doubleValue()) ? null
                : new BigDecimal(number.toString());
    }
}
