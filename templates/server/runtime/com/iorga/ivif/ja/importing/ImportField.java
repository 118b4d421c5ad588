package com.iorga.ivif.ja.importing;

import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Part;
import com.iorga.ivif.ja.view.View;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a column of a file can be matched to: a column of the grid, or a part of its entity's key.
 *
 * @param column null for a part of the key that the grid has no column for
 * @param isKey it is a part of the key that a new row brings itself
 */
record ImportField(String key, ValueType type, Column column, boolean isKey) {

    /** Those that are closed to the user too, so that a value for one is refused, and not passed over. */
    static List<ImportField> allOf(View<?> view) {
        Identity<?> identity = view.identity();
        Set<String> parts = identity.parts().stream().map(Part::name).collect(Collectors.toSet());
        Set<String> assigned = identity.parts().stream().filter(part -> !part.generated())
                .flatMap(part -> Stream.concat(Stream.of(part), Identity.leavesOf(part).stream()))
                .map(Part::name).collect(Collectors.toSet());
        Stream<ImportField> columns = view.whole().columns().stream()
                .filter(column -> column.type() != Types.BINARY)
                .filter(column -> column.title() != null || column.isWritable() || parts.contains(column.key())
                        || assigned.contains(column.key()))
                .map(column -> new ImportField(column.key(), column.type(), column, assigned.contains(column.key())));
        Stream<ImportField> keys = identity.parts().stream()
                .filter(part -> !part.generated() && view.whole().column(part.name()) == null)
                .map(part -> new ImportField(part.name(), part.type(), null, true));
        return Stream.concat(columns, keys).toList();
    }

    String title() {
        return column == null || column.title() == null ? key : column.title();
    }

    /** What a heading can call it. */
    List<String> names() {
        return Stream.concat(column == null ? Stream.empty() : column.titles().stream(), Stream.of(key)).toList();
    }

    boolean isWritable() {
        return isKey || (column != null && column.isWritable());
    }

    boolean isClosed() {
        return column != null && column.extent() == Extent.NONE;
    }

    boolean allows(Column.Use use) {
        return column != null && column.allows(use);
    }

    /** A password or a transient field. */
    boolean isUnread() {
        return column != null && column.expression() == null;
    }

    boolean isNumber() {
        return isWhole() || type == Types.DECIMAL || type == Types.DOUBLE || type == Types.FLOAT;
    }

    boolean isWhole() {
        return type == Types.INTEGER || type == Types.LONG;
    }

    boolean hasDay() {
        return type == Types.DATE || type == Types.DATETIME;
    }
}
