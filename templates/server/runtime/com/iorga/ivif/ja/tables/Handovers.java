package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.tables.Table.Constraint;
import com.iorga.ivif.ja.tables.Writes.Watch;
import com.iorga.ivif.ja.tables.Writes.Write;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;

/**
 * Lets the records of one save take over each other's unique values. The databases check a unique index after each
 * row, so a record whose value another one wants first steps aside, to null or to a spare value.
 */
public final class Handovers {

    /** One entry of a unique index. */
    private record Entry(String table, String index, List<Object> values) {}

    /** A record with the values that it has, or is to get, in one unique index. */
    private record Claim(Object entity, Table table, Constraint index, List<Object> values) {

        Entry entry() {
            List<Object> comparable = new ArrayList<>(values);
            comparable.replaceAll(value -> value instanceof BigDecimal number ? number.stripTrailingZeros() : value);
            return new Entry(table.sql(), index.name(), comparable);
        }

        Claim with(List<Object> others) {
            return new Claim(entity, table, index, others);
        }

        List<TableColumn> movable() {
            return index.columns().stream().filter(column -> !column.isKey()).toList();
        }
    }

    private final Tables tables;
    private final SessionImplementor session;
    private final Watch watch;
    private final Predicate<Object> isDeleted;
    private final Map<Entry, Claim> held = new HashMap<>();
    private final Set<Entry> wanted = new HashSet<>();
    private final List<Claim> steppedAside = new ArrayList<>();

    public Handovers(Tables tables, Watch watch, Predicate<Object> isDeleted) {
        this.tables = tables;
        this.session = tables.session();
        this.watch = watch;
        this.isDeleted = isDeleted;
    }

    /** Takes note of a stored record, before it is changed. */
    public void note(Object entity) {
        claimsOf(entity).forEach(claim -> held.put(claim.entry(), claim));
    }

    /** Frees what these records need for the values that they now have. */
    public void makeRoomFor(Collection<Object> entities) {
        if (!held.isEmpty()) {
            List<Entry> entries = entities.stream().flatMap(this::claimsOf).map(Claim::entry).toList();
            wanted.addAll(entries);
            entries.forEach(entry -> free(entry, new HashSet<>()));
        }
    }

    /** Comes after the flush, which writes only what it sees changed: a service may have taken a change back. */
    public void settleKept() {
        steppedAside.stream().filter(claim -> !isDeleted.test(claim.entity())).map(this::present).forEach(this::write);
    }

    /** Comes after the deletions. It finds a row only where a service has kept one, which must not lose its value. */
    public void settleDeleted() {
        steppedAside.stream().filter(claim -> isDeleted.test(claim.entity())).forEach(this::write);
    }

    /** {@code waiting} are the entries whose holders need this one. */
    private void free(Entry entry, Set<Entry> waiting) {
        Claim holder = held.get(entry);
        Claim next = holder == null || isDeleted.test(holder.entity()) ? null : present(holder);
        if (holder == null || (next != null && next.entry().equals(entry))) {
            return;
        }
        held.remove(entry);
        waiting.add(entry);
        Optional<Claim> aside = emptied(holder)
                .or(() -> spare(holder, column -> SpareValues.madeUp(column, valueAt(holder, column))));
        // Only relations are left. Those move on in turn, and in a circle one of them borrows another target.
        if (aside.isEmpty() && (next == null || waiting.contains(next.entry()))) {
            aside = spare(holder, column -> SpareValues.targets(holder.table(), column, wanted.size(), session));
        } else if (aside.isEmpty()) {
            free(next.entry(), waiting);
            aside = Optional.of(next);
        }
        aside.ifPresent(claim -> {
            // Another column may have stepped aside already, for another index.
            write(claim, holder.movable().stream()
                    .filter(column -> !Objects.equals(valueAt(claim, column), valueAt(holder, column))).toList());
            steppedAside.add(holder);
        });
    }

    private static Optional<Claim> emptied(Claim holder) {
        return holder.movable().stream().filter(TableColumn::isNullable).findFirst()
                .map(column -> replaced(holder, column, null));
    }

    private Optional<Claim> spare(Claim holder, Function<TableColumn, Stream<Object>> candidates) {
        return holder.movable().stream()
                .flatMap(column -> candidates.apply(column).map(value -> replaced(holder, column, value)))
                .filter(claim -> !wanted.contains(claim.entry()))
                .filter(claim -> !claim.table().holds(claim.index().columns(), claim.values(), session))
                .findFirst();
    }

    private void write(Claim claim) {
        write(claim, claim.movable());
    }

    private void write(Claim claim, List<TableColumn> columns) {
        Set<String> properties = columns.stream().map(column -> column.property().split("\\.")[0])
                .collect(Collectors.toSet());
        watch.note(new Write(claim.entity(), properties, null));
        List<Object> values = columns.stream().map(column -> valueAt(claim, column)).toList();
        tables.announceOverwrite(claim.entity());
        claim.table().overwrite(claim.entity(), columns, values, session);
    }

    /** An index does not compare entries with a null in them. */
    private Stream<Claim> claimsOf(Object entity) {
        return tables.of(entity).stream()
                .flatMap(table -> table.indexes().stream().map(index -> new Claim(entity, table, index, List.of())))
                .filter(claim -> claim.index().isUnique() && !claim.movable().isEmpty())
                .map(this::present)
                .filter(claim -> !claim.values().contains(null));
    }

    private Claim present(Claim claim) {
        return claim.with(Table.valuesOf(claim.index().columns(), claim.entity(), session));
    }

    private static Object valueAt(Claim claim, TableColumn column) {
        return claim.values().get(claim.index().columns().indexOf(column));
    }

    private static Claim replaced(Claim claim, TableColumn column, Object value) {
        List<Object> values = new ArrayList<>(claim.values());
        values.set(claim.index().columns().indexOf(column), value);
        return claim.with(values);
    }
}
