package com.iorga.ivif.ja.checks;

import com.iorga.ivif.ja.Phrase;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.LockModeType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.query.SelectionQuery;

/**
 * The records that one transaction has written, or whose items it has, and that are still to be checked. Its queries
 * run in the middle of a flush, so they select no entities.
 */
final class Unchecked {

    /** {@code cause} is the record that was written: the checked one itself if {@code isOwn}, and else an item. */
    record Broken(Object cause, boolean isOwn, String message) {}

    private record Row(Class<?> type, List<Object> key) {}

    private record Cause(Object record, boolean isOwn) {}

    private final Map<Row, Cause> rows = new LinkedHashMap<>();
    private final SharedSessionContractImplementor session;

    Unchecked(SharedSessionContractImplementor session) {
        this.session = session;
    }

    void noteInserted(Object record) {
        rows.put(rowOf(record), new Cause(record, true));
    }

    /** Comes before the record or its links are written, while the database still knows its former owners. */
    void noteChange(Object record) {
        Row row = rowOf(record);
        if (!row.key().contains(null) && rows.put(row, new Cause(record, true)) == null) {
            noteStoredOwners(row, record);
        }
        noteComingOwners(record);
    }

    /** The same, where the row of the record may not be written, and so not locked. */
    void noteLinks(Object record) {
        noteOwner(rowOf(record), record);
        noteChange(record);
    }

    /** Asks the database, which has all that was flushed and all that others have committed. */
    List<Broken> check() {
        List<Broken> broken = new ArrayList<>();
        rows.forEach((row, cause) -> {
            Rules rules = Rules.of(row.type());
            String tests = rules.checks().stream()
                    .map(check -> "case when not (" + check.condition() + ") then 1 else 0 end")
                    .collect(Collectors.joining(", "));
            List<Object[]> found = tests.isEmpty() ? List.of() : select(tests, rules.name() + " r", row).list();
            for (int index = 0; !found.isEmpty() && index < rules.checks().size(); index++) {
                if (found.get(0)[index].equals(1)) {
                    Check check = rules.checks().get(index);
                    String message = Phrase.of(check.message(), check.translations()).text();
                    broken.add(new Broken(cause.record(), cause.isOwn(), message));
                }
            }
        });
        // What is broken stays, so that the transaction cannot commit even if the refusal is caught.
        if (broken.isEmpty()) {
            rows.clear();
        }
        return broken;
    }

    /** Comes before a record is written, when it may have no key yet. */
    void noteComingOwners(Object record) {
        for (CheckedWith link : Rules.of(record.getClass()).owners()) {
            Object value = link.mappedBy().isEmpty() ? null : Properties.get(record, link.mappedBy());
            Stream<?> owners = value instanceof Collection<?> all
                    ? Hibernate.isInitialized(all) ? all.stream() : Stream.empty() : Stream.ofNullable(value);
            owners.forEach(owner -> noteOwner(new Row(link.owner(), Rules.of(link.owner()).keyOf(owner)), record));
        }
    }

    private void noteStoredOwners(Row item, Object cause) {
        for (CheckedWith link : Rules.of(item.type()).owners()) {
            Rules owner = Rules.of(link.owner());
            for (Object[] key : select(owner.selectKey("o"), owner.name() + " o join o." + link.relation() + " r", item)
                    .list()) {
                noteOwner(new Row(link.owner(), Arrays.asList(key)), cause);
            }
        }
    }

    /** The lock keeps two transactions from each adding an item that is allowed only without the other's. */
    private void noteOwner(Row row, Object cause) {
        if (row.key().contains(null) || rows.putIfAbsent(row, new Cause(cause, false)) != null) {
            return;
        }
        Rules rules = Rules.of(row.type());
        if (rules.isLockable()) {
            select(rules.selectKey("r"), rules.name() + " r", row).setLockMode(LockModeType.PESSIMISTIC_WRITE).list();
        }
        noteStoredOwners(row, cause);
    }

    private static Row rowOf(Object record) {
        return new Row(record.getClass(), Rules.of(record.getClass()).keyOf(record));
    }

    private SelectionQuery<Object[]> select(String selection, String from, Row row) {
        String jpql = "select " + selection + " from " + from + Rules.of(row.type()).whereKey("r");
        SelectionQuery<Object[]> query = session.createSelectionQuery(jpql, Object[].class);
        for (int index = 0; index < row.key().size(); index++) {
            query.setParameter(index + 1, row.key().get(index));
        }
        return query.setFlushMode(FlushModeType.COMMIT);
    }
}
