package com.iorga.ivif.ja.history;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.history.HistoryTable.Row;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;

/** Reads the history of a record, as far as a form and the user's rights reach. */
@ApplicationScoped
public class Timeline {

    /** An entry is a transaction, and the newest comes first. */
    public record Page(List<Map<String, Object>> results, int total, int limit, int offset) {}

    @Inject
    RecordedEntities entities;

    @Inject
    HistoryTable table;

    @Inject
    Records records;

    public Page read(Reach reach, Key key, int limit, int offset) {
        View<?> view = reach.view();
        Object record = records.entity(view.identity(), key);
        List<Row> rows = record == null ? ofDeleted(view, key) : ofStored(reach, key, record);
        Disclosure disclosure = new Disclosure(view, record, records);
        List<Entry> entries = new ArrayList<>();
        rows.stream().collect(Collectors.groupingBy(Row::stamp, LinkedHashMap::new, Collectors.toList()))
                .forEach((stamp, ofTransaction) -> entries.add(new Entry(stamp, Change.in(ofTransaction), disclosure)));
        entries.removeIf(Entry::isEmpty);
        Collections.reverse(entries);
        return new Page(entries.stream().skip(offset).limit(limit).map(Entry::toJson).toList(), entries.size(), limit,
                offset);
    }

    private List<Row> ofStored(Reach reach, Key key, Object record) {
        if (records.row(reach, key) == null) {
            throw noSuchRecord();
        }
        Class<?> type = Hibernate.getClass(record);
        List<Row> rows = entities.under(type).stream().filter(entity -> entity.identity().entityClass() == type)
                .flatMap(entity -> table.rowsOf(entity, key).stream()).toList();
        return showsDeleted(reach.view(), type) ? rows : sinceLastDeletion(rows);
    }

    private List<Row> ofDeleted(View<?> view, Key key) {
        return entities.under(view.identity().entityClass()).stream()
                .filter(entity -> showsDeleted(view, entity.identity().entityClass()))
                .map(entity -> table.rowsOf(entity, key)).filter(rows -> !rows.isEmpty()).findFirst()
                .orElseThrow(Timeline::noSuchRecord);
    }

    /** No condition can be put to a row that is gone. */
    private static boolean showsDeleted(View<?> view, Class<?> type) {
        boolean hasInnerJoin = view.query().joins().replace("left join ", "").contains("join ");
        return view.query().condition() == null && !hasInnerJoin && Access.mayAll(Right.READ, type);
    }

    /** What came before is the history of another record, which had the same key. */
    private static List<Row> sinceLastDeletion(List<Row> rows) {
        int start = rows.size();
        while (start > 0 && !(rows.get(start - 1).part().collection() == null && rows.get(start - 1).to() == null)) {
            start--;
        }
        return rows.subList(start, rows.size());
    }

    private static Problem noSuchRecord() {
        return new Problem(404, t("There is no such record."));
    }
}
