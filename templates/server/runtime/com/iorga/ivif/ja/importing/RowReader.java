package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.search.Export;
import com.iorga.ivif.ja.search.Finder;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.sheets.Cell;
import com.iorga.ivif.ja.sheets.Line;
import com.iorga.ivif.ja.sheets.SheetWriter;
import com.iorga.ivif.ja.sheets.Spelling;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Part;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes the rows of a file into those of a save: new records, or the changes to stored ones. */
final class RowReader {

    private final Layout layout;
    private final Reach reach;
    private final Finder finder;
    private final Faults faults;
    private final Map<Integer, References> references = new HashMap<>();
    private final Map<Integer, CellReader> readers = new LinkedHashMap<>();
    /** The row in which each unique value came first. */
    private final Map<UniqueKey, Map<Object, Integer>> seen = new LinkedHashMap<>();
    private int created;
    private int updated;
    private int unchanged;

    RowReader(Layout layout, Survey survey, ZoneId zone, Reach reach, Finder finder, Faults faults) {
        this.layout = layout;
        this.reach = reach;
        this.finder = finder;
        this.faults = faults;
        survey.names().forEach((index, names) ->
                references.put(index, new References((Identity<?>) layout.columns().get(index).type(), names)));
        layout.used().forEach(index -> readers.put(index, new CellReader(layout.columns().get(index),
                survey.conventionOf(index), references.get(index), zone, layout.isExport())));
        layout.keys().forEach(key -> seen.put(key, new HashMap<>()));
    }

    /** Comes before the first row, and again once records have been created. */
    void lookUpNames(boolean isFirstTime) {
        references.values().stream().filter(each -> isFirstTime || each.includes(reach.view().identity()))
                .forEach(each -> each.look(finder));
    }

    /** Whether the row names a record that another row of the file may yet create. */
    boolean mustWait(Line line) {
        return references.entrySet().stream().anyMatch(column -> column.getValue().includes(reach.view().identity())
                && column.getValue().isMissing(line.cell(column.getKey()).trimmed()));
    }

    /** The rows that have something to save. One with a cell at fault is among them, so that the rest is checked. */
    List<Draft> read(List<Line> lines) {
        List<Draft> drafts = lines.stream().filter(this::fits).map(Draft::new).filter(this::readUpdateBy).toList();
        Map<List<Object>, Map<String, Object>> stored = storedOf(drafts);
        List<Draft> changes = new ArrayList<>();
        for (Draft draft : drafts) {
            List<Object> named = layout.updateBy() == null ? null : layout.updateBy().valuesIn(draft.row());
            Map<String, Object> record = stored.get(named);
            if (record == null ? readNew(draft, named != null) : readChange(draft, record)) {
                changes.add(draft);
            }
        }
        return changes;
    }

    Report.Counts counts() {
        return new Report.Counts(created, updated, unchanged);
    }

    /** In a CSV file, a cell too many means that the others may have moved. */
    private boolean fits(Line line) {
        boolean fits = !layout.table().isText() || !line.isLongerThan(layout.table().width());
        if (!fits) {
            faults.add(400, line, null, t("This row has more cells than the header."));
        }
        return fits;
    }

    private boolean readUpdateBy(Draft draft) {
        readers.keySet().stream().filter(this::isUpdateBy).forEach(index -> readCell(draft, index));
        return draft.unreadable().isEmpty() && (layout.updateBy() == null || isFirst(draft, layout.updateBy()));
    }

    private Map<List<Object>, Map<String, Object>> storedOf(List<Draft> drafts) {
        UniqueKey key = layout.updateBy();
        List<List<Object>> values = key == null ? List.of()
                : drafts.stream().map(draft -> key.valuesIn(draft.row())).filter(Objects::nonNull).toList();
        Map<List<Object>, Map<String, Object>> stored = new HashMap<>();
        if (!values.isEmpty()) {
            finder.rowsWith(reach, key.expressions(), key.readableIf(), values)
                    .forEach(record -> stored.put(key.valuesIn(jsonOf(record)), record));
        }
        return stored;
    }

    private boolean readNew(Draft draft, boolean isNamed) {
        if (isNamed && !layout.updateBy().lastField().isWritable()) {
            refuse(draft, 400, layout.updateBy().lastField(), t("is not the value of any record"));
            return false;
        }
        for (int index : readers.keySet()) {
            ImportField field = layout.columns().get(index);
            // A required field that is left empty gets its default.
            if (!isUpdateBy(index) && readCell(draft, index).isNull() && field.allows(Column.Use.REQUIRED)) {
                draft.row().remove(field.key());
            }
        }
        draft.row().put("$new", true);
        created++;
        return hasOwnValues(draft);
    }

    private boolean readChange(Draft draft, Map<String, Object> record) {
        ObjectNode row = draft.row().removeAll();
        JsonNode stored = jsonOf(record);
        for (int index : readers.keySet()) {
            ImportField field = layout.columns().get(index);
            if (isUpdateBy(index) || isAsStored(field, draft.line().cell(index), record)) {
                continue;
            }
            JsonNode value = readCell(draft, index);
            if (!value.isMissingNode() && !field.isClosed() && field.type().standsFor(value, record.get(field.key()))) {
                row.remove(field.key());
            } else if (field.isKey() && !value.isMissingNode()) {
                if (record.containsKey(field.key()) && !value.isNull()) {
                    refuse(draft, 400, field, t("is the key, which cannot be changed"));
                }
                row.remove(field.key());
            }
        }
        if (row.isEmpty()) {
            unchanged++;
            return false;
        }
        updated++;
        boolean isOwn = hasOwnValues(draft);
        Identity<?> identity = reach.view().identity();
        Stream.of(identity.parts().stream(), identity.leaves().stream(), Stream.ofNullable(identity.version()))
                .flatMap(parts -> parts).map(Part::name).filter(stored::has)
                .forEach(name -> row.set(name, stored.get(name)));
        row.put("$new", false);
        return isOwn;
    }

    /** A cell that reads as the record's own export changes nothing, even if other records have that name too. */
    private boolean isAsStored(ImportField field, Cell cell, Map<String, Object> record) {
        if (field.isUnread() || field.isClosed()) {
            return cell.isBlank();
        }
        SheetWriter.Entry shown = field.column() == null ? null : Export.entryOf(reach.view(), field.column(), record);
        if (shown == null) {
            return cell.text().isEmpty();
        }
        // 1.234 is another number where the decimal separator is a comma.
        return !field.isNumber() && (field.type() instanceof Identity
                ? Spelling.trimmed(shown.text()).equals(cell.trimmed()) : shown.text().equals(cell.text()));
    }

    /** A missing node if the cell is at fault. */
    private JsonNode readCell(Draft draft, int index) {
        ImportField field = layout.columns().get(index);
        try {
            draft.row().set(field.key(), readers.get(index).read(draft.line().cell(index)));
        } catch (InvalidValue e) {
            refuse(draft, 400, field, e.getMessage());
        }
        return draft.row().path(field.key());
    }

    private boolean hasOwnValues(Draft draft) {
        return layout.keys().stream().filter(key -> key != layout.updateBy() && !isFirst(draft, key)).count() == 0;
    }

    private boolean isFirst(Draft draft, UniqueKey key) {
        List<Object> values = key.valuesIn(draft.row());
        Integer first = values == null ? null
                : seen.get(key).putIfAbsent(values.size() == 1 ? values.get(0) : values, draft.line().number());
        if (first != null) {
            refuse(draft, 409, key.lastField(), t("is also in row {0}", first));
        }
        return first == null;
    }

    private void refuse(Draft draft, int status, ImportField field, String message) {
        draft.unreadable().add(field.key());
        faults.add(status, draft.line(), field.key(), message);
    }

    private boolean isUpdateBy(int index) {
        return layout.updateBy() != null && layout.updateBy().fields().contains(layout.columns().get(index));
    }

    private JsonNode jsonOf(Map<String, Object> record) {
        return Json.parse(Json.write(reach.view().toJson(record)));
    }
}
