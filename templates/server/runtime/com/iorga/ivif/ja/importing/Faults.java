package com.iorga.ivif.ja.importing;

import com.iorga.ivif.ja.sheets.Line;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What is wrong with the rows of a file, at the row and the column where it can be mended. */
final class Faults {

    /** {@code column} and {@code field} are null when the fault lies with the whole row. */
    record Fault(int row, String column, String field, String value, String message) {}

    private static final int MOST = 200;

    private final Layout layout;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<Integer> statuses = new HashSet<>();

    Faults(Layout layout) {
        this.layout = layout;
    }

    /** {@code key} is that of a field, which the file need not have, or null. */
    void add(int status, Line line, String key, String message) {
        ImportField field = layout.fields().stream().filter(each -> each.key().equals(key)).findFirst().orElse(null);
        int index = field == null ? -1 : layout.columns().indexOf(field);
        String heading = index < 0 ? "" : layout.table().heading(index);
        String value = index < 0 || field.isUnread() ? null : Layout.shortened(line.cell(index).trimmed());
        faults.add(new Fault(line.number(), !heading.isEmpty() ? heading : field == null ? key : field.title(), key,
                value, message));
        statuses.add(status);
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }

    /** No more are looked for then. */
    boolean isFull() {
        return faults.size() > MOST;
    }

    List<Fault> list() {
        List<String> keys = layout.columns().stream().map(field -> field == null ? "" : field.key()).toList();
        return faults.stream().sorted(Comparator.comparing(Fault::row)
                .thenComparing(fault -> fault.field() == null ? -1 : keys.indexOf(fault.field()))).limit(MOST).toList();
    }

    /** The one that a save of these rows would get, if they all agree. */
    int status() {
        return statuses.size() == 1 ? statuses.iterator().next() : 400;
    }
}
