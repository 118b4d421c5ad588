package com.iorga.ivif.ja.dashboard;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.search.Summary;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import jakarta.persistence.EntityManager;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A figure, a chart or a short grid. Its values, and the rows behind them, come from the same restrictions. */
public final class Tile {

    private final String name;
    private final Identity<?> identity;
    private Restriction query = new Restriction();
    private Restriction ofGrid = new Restriction();
    private Measure measure = Measure.COUNT;
    private Grouping grouping;
    private View<?> grid;
    private boolean hasValues = true;

    private Tile(String name, Identity<?> identity) {
        this.name = name;
        this.identity = identity;
    }

    /** It counts the records, until it is told to measure something else. */
    public static Tile of(String name, Identity<?> identity) {
        return new Tile(name, identity);
    }

    /** Its condition, and the joins of its columns. */
    public Tile query(Restriction restriction) {
        query = restriction;
        return this;
    }

    public Tile measuring(Aggregate aggregate, Column column) {
        measure = new Measure(aggregate, column);
        return this;
    }

    public Tile groupedBy(Column column, int limit) {
        grouping = new ValueGrouping(column, limit);
        return this;
    }

    public Tile byMonth(Column column, int limit) {
        grouping = new MonthGrouping(column, limit);
        return this;
    }

    /** The grid that shows the rows behind its values. */
    public Tile opening(View<?> view) {
        grid = view;
        return this;
    }

    /** The same, for a grid whose own query narrows the values too. */
    public Tile within(View<?> view) {
        ofGrid = view.query();
        return opening(view);
    }

    /** It shows rows of this grid, and has no values. */
    public Tile listing(View<?> view) {
        hasValues = false;
        return opening(view);
    }

    String name() {
        return name;
    }

    boolean hasValues() {
        return hasValues;
    }

    boolean opens(View<?> view) {
        return grid == view.whole();
    }

    /** Whether the rules leave the user what it is made of, in at least some rows. */
    boolean isOpen() {
        return Access.maySome(Right.READ, identity.entityClass())
                && (measure.column() == null || measure.column().extent() != Extent.NONE)
                && (grouping == null || grouping.column.extent() != Extent.NONE);
    }

    Object compute(EntityManager entityManager, ZoneId zone) {
        Summary rows = new Summary(entityManager, identity).within(ofGrid).within(query).within(measurable());
        return grouping == null ? measure.of(rows) : Map.of("groups", grouping.groupsOf(rows, measure, zone));
    }

    /** For the filter of a group, or for an empty one. */
    List<Restriction> rowsBehind(JsonNode filter) {
        if (!filter.isObject() || (grouping == null && !filter.isEmpty())) {
            throw new InvalidValue(t("must be empty, or the filter of a group"));
        }
        List<Restriction> restrictions = new ArrayList<>(List.of(query, measurable()));
        if (!filter.isEmpty()) {
            restrictions.addAll(grouping.narrow(filter));
        }
        return restrictions;
    }

    /** A row whose number the user cannot read is no part of a value. */
    private Restriction measurable() {
        return new Restriction().where(measure.column() == null ? null : measure.column().readableIf());
    }
}
