package com.iorga.ivif.ja.dashboard;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.search.Summary;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A group for each value. Of numbers, dates and times it keeps the highest, and of all else the largest groups. */
final class ValueGrouping extends Grouping {

    ValueGrouping(Column column, int limit) {
        super(column, limit);
    }

    @Override
    List<Group> groupsOfValued(Summary rows, Measure measure, ZoneId zone) {
        List<String> keys = column.selections();
        List<String> selections = new ArrayList<>(measure.selections());
        if (column.type() instanceof Identity<?> target) {
            selections.add(0, "min(" + target.labelOf(column.expression()) + ")");
        }
        List<List<Object>> found = rows.ofGroups(keys, selections, order(), limit + 1);
        List<List<Object>> kept = found.subList(0, Math.min(limit, found.size()));
        List<Group> groups = new ArrayList<>(kept.stream().map(result -> groupOf(result, measure)).toList());
        if (isOrdered()) {
            Collections.reverse(groups);
        }
        if (found.size() > limit) {
            Total others = measure.of(rows.within(among(kept.stream().map(this::keyOf).toList(), false)));
            groups.add(Group.rest("others", others, Map.of("not", groups.stream().map(Group::key).toList())));
        }
        return groups;
    }

    @Override
    Restriction narrowValued(JsonNode filter) {
        JsonNode others = filter.path("not");
        if (filter.size() == 1 && filter.hasNonNull("is")) {
            return among(List.of(column.type().fromJson(filter.get("is"))), true);
        }
        if (filter.size() != 1 || !others.isArray() || others.isEmpty() || others.size() > limit) {
            throw new InvalidValue(t("must be empty, or the filter of a group"));
        }
        return among(IntStream.range(0, others.size()).mapToObj(index -> column.type().fromJson(others.get(index)))
                .toList(), false);
    }

    private boolean isOrdered() {
        return column.type().matching() == ValueType.Matching.RANGE;
    }

    /** By positions in the result: the keys, a record's name, and then the measure. */
    private List<String> order() {
        if (isOrdered()) {
            return List.of("1 desc");
        }
        int keys = column.selections().size();
        boolean isNamed = column.type() instanceof Identity;
        List<String> order = new ArrayList<>(List.of((keys + (isNamed ? 2 : 1)) + " desc nulls last"));
        if (isNamed) {
            order.add(String.valueOf(keys + 1));
        }
        IntStream.rangeClosed(1, keys).forEach(position -> order.add(String.valueOf(position)));
        return order;
    }

    private Group groupOf(List<Object> result, Measure measure) {
        Object key = column.type().toJson(keyOf(result));
        String label = column.type() instanceof Identity ? (String) result.get(column.selections().size()) : null;
        return Group.of(key, label, measure.totalOf(result), Map.of("is", key));
    }

    private Object keyOf(List<Object> result) {
        return column.type() instanceof Identity ? Identity.keyFrom(result.subList(0, column.selections().size()))
                : result.get(0);
    }

    private Restriction among(List<Object> keys, boolean isAmong) {
        Restriction restriction = new Restriction();
        List<String> alternatives = new ArrayList<>();
        for (Object key : keys) {
            List<Object> values = key instanceof Identity.Key parts ? parts.values() : List.of(key);
            List<String> tests = new ArrayList<>();
            for (int index = 0; index < values.size(); index++) {
                String name = "tg" + restriction.parameters().size();
                Object value = values.get(index);
                restriction.value(name, typeOfPart(index), () -> value);
                tests.add(column.selections().get(index) + " = :" + name);
            }
            alternatives.add(String.join(" and ", tests));
        }
        return restriction.where((isAmong ? "(" : "not (") + String.join(" or ", alternatives) + ")");
    }

    private ValueType typeOfPart(int index) {
        return column.type() instanceof Identity<?> target ? target.leaves().get(index).type() : column.type();
    }
}
