package com.iorga.ivif.ja.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.iorga.ivif.ja.save.RowKeys;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fields by which a row of a file can name a stored record: a unique one, or those of the key.
 *
 * @param column null for the key
 */
record UniqueKey(Identity<?> identity, List<ImportField> fields, Column column) {

    /** Those that consist of these fields. */
    static List<UniqueKey> among(Identity<?> identity, List<ImportField> fields) {
        Map<String, ImportField> open = new LinkedHashMap<>();
        fields.stream().filter(field -> !field.isClosed()).forEach(field -> open.put(field.key(), field));
        Stream<UniqueKey> key = Stream.of(identity.parts(), identity.leaves())
                .map(parts -> parts.stream().map(part -> open.get(part.name())).toList())
                .filter(parts -> parts.stream().allMatch(Objects::nonNull)).limit(1)
                .map(parts -> new UniqueKey(identity, parts, null));
        Stream<UniqueKey> unique = open.values().stream()
                .filter(field -> field.allows(Column.Use.UNIQUE) && field.allows(Column.Use.READ))
                .filter(field -> !field.isKey() && !field.isUnread())
                .map(field -> new UniqueKey(identity, List.of(field), field.column()));
        return Stream.concat(key, unique).toList();
    }

    String name() {
        return fields.stream().map(ImportField::key).collect(Collectors.joining(","));
    }

    String title() {
        return fields.stream().map(ImportField::title).collect(Collectors.joining(", "));
    }

    /** Where its faults are shown. */
    ImportField lastField() {
        return fields.get(fields.size() - 1);
    }

    List<String> expressions() {
        return column == null ? identity.keyExpressions("r") : column.selections();
    }

    String readableIf() {
        return column == null ? null : column.readableIf();
    }

    /** In the order of the expressions, and equal for equal values. Null if the row lacks any. */
    List<Object> valuesIn(JsonNode row) {
        Object value = column == null ? RowKeys.read(identity, row, (field, fault) -> {})
                : column.type().read(row.path(column.key()));
        return value == null ? null : (value instanceof Key key ? key.values() : List.of(value)).stream()
                .map(each -> each instanceof BigDecimal number ? Types.DECIMAL.fromJson(
                        TextNode.valueOf(number.toPlainString())) : each).toList();
    }
}
