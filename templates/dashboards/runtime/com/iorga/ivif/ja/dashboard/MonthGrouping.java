package com.iorga.ivif.ja.dashboard;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.search.Summary;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Restriction;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A group for each month from the first row to the last, also for those without rows. The months' bounds are worked out
 * here and bound, since not every database knows the time zones.
 */
final class MonthGrouping extends Grouping {

    /** All that can be stored. A zone can move an instant past them, and it then counts as theirs. */
    private static final YearMonth FIRST = YearMonth.of(1, 1);
    private static final YearMonth LAST = YearMonth.of(9999, 12);

    /** The months from one to the other, ends included. An end that is null is open. */
    private record Period(String kind, YearMonth from, YearMonth to) {}

    MonthGrouping(Column column, int limit) {
        super(column, limit);
    }

    /** UTC if there is no name. */
    static ZoneId zoneNamed(String name) {
        try {
            return name == null ? ZoneOffset.UTC : ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new Problem(400, t("There is no time zone \"{0}\".", name));
        }
    }

    @Override
    List<Group> groupsOfValued(Summary rows, Measure measure, ZoneId zone) {
        List<Object> ends = rows.ofAll(List.of("min(" + column.expression() + ")", "max(" + column.expression() + ")"));
        if (ends.get(0) == null) {
            return List.of();
        }
        List<Period> periods = periods(monthOf(ends.get(0), zone), monthOf(ends.get(1), zone), YearMonth.now(zone));
        Map<Integer, Total> totals = totalsOf(periods, rows, measure, zone);
        List<Group> groups = new ArrayList<>();
        for (Period period : periods) {
            Total total = totals.getOrDefault(groups.size(), measure.ofNothing());
            groups.add(period.kind() == null ? Group.of(period.from().toString(), null, total, filterOf(period, zone))
                    : Group.rest(period.kind(), total, filterOf(period, zone)));
        }
        return groups;
    }

    @Override
    Restriction narrowValued(JsonNode filter) {
        if (!filter.properties().stream().allMatch(part -> Set.of("from", "to", "zone").contains(part.getKey()))) {
            throw new InvalidValue(t("must be empty, or the filter of a group"));
        }
        ZoneId zone = zoneNamed(filter.has("zone") ? filter.get("zone").asText() : null);
        YearMonth from = filter.has("from") ? monthIn(filter.get("from")) : FIRST;
        YearMonth to = filter.has("to") ? monthIn(filter.get("to")) : LAST;
        Restriction restriction = new Restriction();
        String since = from.equals(FIRST) ? "1=1" : column.expression() + " >= " + startOf(from, zone, restriction);
        return restriction.where(to.equals(LAST) ? since : since + " and " + isUpTo(to, zone, restriction));
    }

    /** Of too many months, it keeps those up to the present one, so that one mistyped year does not hide the rest. */
    private List<Period> periods(YearMonth first, YearMonth last, YearMonth present) {
        YearMonth end = Collections.min(List.of(last, Collections.max(List.of(present, first.plusMonths(limit - 1)))));
        YearMonth start = Collections.max(List.of(first, end.minusMonths(limit - 1)));
        List<Period> periods = new ArrayList<>();
        if (first.isBefore(start)) {
            periods.add(new Period("earlier", null, start.minusMonths(1)));
        }
        Stream.iterate(start, month -> !month.isAfter(end), month -> month.plusMonths(1))
                .forEach(month -> periods.add(new Period(null, month, month)));
        if (last.isAfter(end)) {
            periods.add(new Period("later", end.plusMonths(1), null));
        }
        return periods;
    }

    /** By the index of the period. */
    private Map<Integer, Total> totalsOf(List<Period> periods, Summary rows, Measure measure, ZoneId zone) {
        if (periods.size() == 1) {
            return Map.of(0, measure.of(rows));
        }
        Restriction bounds = new Restriction();
        StringBuilder index = new StringBuilder("case");
        for (int each = 0; each < periods.size() - 1; each++) {
            index.append(" when ").append(isUpTo(periods.get(each).to(), zone, bounds)).append(" then ").append(each);
        }
        index.append(" else ").append(periods.size() - 1).append(" end");
        Map<Integer, Total> totals = new HashMap<>();
        rows.within(bounds).ofGroups(List.of(index.toString()), measure.selections(), List.of(), periods.size())
                .forEach(result -> totals.put(((Number) result.get(0)).intValue(), measure.totalOf(result)));
        return totals;
    }

    private Map<String, Object> filterOf(Period period, ZoneId zone) {
        Map<String, Object> filter = new LinkedHashMap<>();
        if (period.from() != null) {
            filter.put("from", period.from().toString());
        }
        if (period.to() != null) {
            filter.put("to", period.to().toString());
        }
        if (column.type() == Types.DATETIME) {
            filter.put("zone", zone.getId());
        }
        return filter;
    }

    private String isUpTo(YearMonth month, ZoneId zone, Restriction bounds) {
        return column.expression() + " < " + startOf(month.plusMonths(1), zone, bounds);
    }

    /** A parameter, which it adds to the bounds. */
    private String startOf(YearMonth month, ZoneId zone, Restriction bounds) {
        String name = "tm" + bounds.parameters().size();
        LocalDate day = month.atDay(1);
        Object start = column.type() == Types.DATETIME ? day.atStartOfDay(zone).toInstant() : day;
        bounds.value(name, column.type(), () -> start);
        return ":" + name;
    }

    private static YearMonth monthOf(Object value, ZoneId zone) {
        YearMonth month = YearMonth.from(value instanceof Instant instant ? instant.atZone(zone) : (LocalDate) value);
        return month.isBefore(FIRST) ? FIRST : month.isAfter(LAST) ? LAST : month;
    }

    private static YearMonth monthIn(JsonNode json) {
        if (!json.asText().matches("(?!0000)\\d{4}-(0[1-9]|1[0-2])")) {
            throw new InvalidValue(t("takes months such as 2031-03"));
        }
        return YearMonth.parse(json.asText());
    }
}
