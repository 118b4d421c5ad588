package com.iorga.ivif.ja.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.search.Summary;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Restriction;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Parts the rows of a chart, so that each is behind exactly one value. A value that the user cannot read is none. */
abstract class Grouping {

    private static final String NONE = "none";

    final Column column;
    final int limit;

    Grouping(Column column, int limit) {
        this.column = column;
        this.limit = limit;
    }

    /** Of the rows that have a value. */
    abstract List<Group> groupsOfValued(Summary rows, Measure measure, ZoneId zone);

    /** Among the rows that have a value. */
    abstract Restriction narrowValued(JsonNode filter);

    List<Group> groupsOf(Summary rows, Measure measure, ZoneId zone) {
        List<Group> groups = new ArrayList<>(groupsOfValued(rows.within(valued()), measure, zone));
        Total none = measure.of(rows.within(unvalued()));
        if (none.rows() > 0) {
            groups.add(Group.rest(NONE, none, Map.of(NONE, true)));
        }
        return groups;
    }

    /** For the filter of one of the groups. */
    List<Restriction> narrow(JsonNode filter) {
        boolean isNone = filter.size() == 1 && filter.path(NONE).booleanValue();
        return isNone ? List.of(unvalued()) : List.of(valued(), narrowValued(filter));
    }

    private Restriction valued() {
        return new Restriction().where(hasValue());
    }

    /** Not by "not", since a rule's condition can be unknown. */
    private Restriction unvalued() {
        return new Restriction().where("case when " + hasValue() + " then 1 else 0 end = 0");
    }

    private String hasValue() {
        String test = column.readableIf();
        return column.selections().get(0) + " is not null" + (test == null ? "" : " and " + test);
    }
}
