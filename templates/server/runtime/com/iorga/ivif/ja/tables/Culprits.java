package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.tables.Table.Constraint;
import com.iorga.ivif.ja.tables.Writes.Write;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the values for which the database refused a record. */
@ApplicationScoped
public class Culprits {

    /** PostgreSQL's state for an index entry that is too large. */
    private static final String LIMIT_EXCEEDED = "54000";

    @Inject
    Tables tables;

    /**
     * Their properties; none if the key is at fault, or nothing tells. It has a transaction of its own, since after a
     * refusal PostgreSQL answers nothing more in the same.
     */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public List<String> propertiesOf(Write write, SQLException refusal) {
        // H2 appends the statement, which names every column.
        String message = String.valueOf(refusal.getMessage()).split("SQL statement:")[0];
        List<Table> own = tables.of(write.entity());
        List<TableColumn> written = own.stream().flatMap(table -> table.columns().stream())
                .filter(column -> !column.isKey() && write.properties().contains(column.property().split("\\.")[0]))
                .toList();
        List<Constraint> indexes = own.stream().flatMap(table -> table.indexes().stream()).toList();
        boolean isLimit = LIMIT_EXCEEDED.equals(refusal.getSQLState());
        Stream<Supplier<List<TableColumn>>> clues = Stream.of(
                () -> isLimit ? longestIndexed(written, indexes, write.entity()) : List.of(),
                () -> ofNamedConstraint(message, indexes),
                () -> ofNamedConstraint(message, checksOf(own)),
                () -> named(message, written),
                () -> written.stream().filter(column -> !fits(column, write.entity())).toList(),
                () -> written.size() == 1 ? written : List.of());
        return clues.map(Supplier::get).filter(found -> !found.isEmpty()).findFirst().orElse(List.of()).stream()
                .filter(column -> !column.isKey()).map(TableColumn::property).distinct().toList();
    }

    private List<Constraint> checksOf(List<Table> own) {
        List<Constraint> checks = new ArrayList<>();
        tables.session().doWork(connection -> {
            for (Table table : own) {
                checks.addAll(new Catalogue(connection, table.sql()).checks(table.columns()));
            }
        });
        return checks;
    }

    private static List<TableColumn> ofNamedConstraint(String message, List<Constraint> constraints) {
        return constraints.stream().filter(constraint -> Catalogue.mentions(message, constraint.name()))
                .max(Comparator.comparing(constraint -> constraint.name().length()))
                .map(Constraint::columns).orElse(List.of());
    }

    /** In any language, a message puts the column within quotes or brackets. */
    private static List<TableColumn> named(String message, List<TableColumn> columns) {
        Matcher names = Pattern.compile("[\"'`«»(] ?([\\p{L}\\p{N}_]+)(?![\\p{L}\\p{N}_=])").matcher(message);
        return names.results()
                .flatMap(name -> columns.stream().filter(column -> column.name().equalsIgnoreCase(name.group(1))))
                .limit(1).toList();
    }

    private boolean fits(TableColumn column, Object entity) {
        Object value = column.valueIn(entity, tables.session());
        if (value instanceof BigDecimal number && column.size() > 0) {
            return number.signum() == 0 || number.precision() - number.scale() <= column.size() - column.scale();
        }
        return !(value instanceof String text) || column.size() <= 0 || text.codePoints().count() <= column.size();
    }

    private List<TableColumn> longestIndexed(List<TableColumn> written, List<Constraint> indexes, Object entity) {
        return written.stream().filter(column -> indexes.stream().anyMatch(index -> index.columns().contains(column)))
                .max(Comparator.comparing(column -> String.valueOf(column.valueIn(entity, tables.session())).length()))
                .stream().toList();
    }
}
