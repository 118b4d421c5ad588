package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.history.Snapshot.Subject;
import java.time.Instant;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.hibernate.engine.spi.SharedSessionContractImplementor;

/** The changes of one transaction. It compares the database before and after each write, and stores what differs. */
final class Recording {

    private final Map<Object, Snapshot> before = new IdentityHashMap<>();
    private final SharedSessionContractImplementor session;
    private final HistoryTable.Stamp stamp;

    Recording(SharedSessionContractImplementor session, String user) {
        this.session = session;
        stamp = new HistoryTable.Stamp(UUID.randomUUID().toString(), Instant.now(), user);
    }

    /** The first snapshot counts: a unique value may step aside before its record is written. */
    void expect(Object written, Supplier<Snapshot> snapshot) {
        if (!before.containsKey(written)) {
            before.put(written, snapshot.get());
        }
    }

    /** {@code dirty} are the properties that an update has set; null for any other write. */
    void compare(Object written, Snapshot snapshot, Set<String> dirty) {
        Snapshot earlier = before.remove(written);
        Map<Subject, Map<RecordedField, Object>> was = earlier == null ? Map.of() : earlier.values();
        Set<Subject> subjects = new LinkedHashSet<>(was.keySet());
        subjects.addAll(snapshot.values().keySet());
        for (Subject subject : subjects) {
            Map<RecordedField, Object> from = was.get(subject);
            Map<RecordedField, Object> to = snapshot.values().get(subject);
            if (from == null || to == null) {
                HistoryTable.add(session, stamp, subject, from, to);
            } else {
                addDifferences(subject, from, to, dirty);
            }
        }
    }

    private void addDifferences(Subject subject, Map<RecordedField, Object> was, Map<RecordedField, Object> is,
            Set<String> dirty) {
        Map<RecordedField, Object> from = new LinkedHashMap<>();
        Map<RecordedField, Object> to = new LinkedHashMap<>();
        is.forEach((field, value) -> {
            boolean differs = !Objects.equals(was.get(field), value);
            if (field.isFile() && !differs && value != null && dirty != null && dirty.contains(field.property())) {
                from.put(field, value);
                to.put(field, replaced((Map<?, ?>) value));
            } else if (differs && (dirty == null || field.isFile() || dirty.contains(field.ownProperty()))) {
                // Any other difference is that of another transaction, which has ended between the two snapshots.
                from.put(field, was.get(field));
                to.put(field, value);
            }
        });
        if (!to.isEmpty()) {
            HistoryTable.add(session, stamp, subject, from, to);
        }
    }

    /** Other content, under the same name and of the same size. */
    private static Map<?, ?> replaced(Map<?, ?> file) {
        Map<Object, Object> marked = new HashMap<>(file);
        marked.put("replaced", true);
        return marked;
    }
}
