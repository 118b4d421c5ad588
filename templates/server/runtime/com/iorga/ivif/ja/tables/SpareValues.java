package com.iorga.ivif.ja.tables;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.Association;
import org.hibernate.metamodel.mapping.SelectableMapping;

/** Values that a required column can hold for a moment, and that are likely to be free. */
final class SpareValues {

    private static final int TRIES = 40;
    /** The first tries fit a smallint. */
    private static final long FIRST_BOUND = 30_000;
    private static final int LONGEST_TEXT = 32;
    private static final long DAYS_TO_YEAR_9999 = 2_900_000;
    private static final long SECONDS_A_DAY = 86_400;

    private SpareValues() {}

    /** None for a relation or a boolean, which cannot be made up. */
    static Stream<Object> madeUp(TableColumn column, Object present) {
        if (column.part() instanceof Association) {
            return Stream.empty();
        }
        return IntStream.range(0, TRIES)
                .mapToLong(turn -> Math.min(Integer.MAX_VALUE, FIRST_BOUND << Math.min(2 * turn, 20)))
                .mapToObj(bound -> like(present, column, ThreadLocalRandom.current().nextLong(1, bound)))
                .filter(Objects::nonNull);
    }

    /** For a relation, a few more keys than are {@code taken}: first those that no row of the table refers to. */
    static Stream<Object> targets(Table table, TableColumn column, int taken, SessionImplementor session) {
        if (!(column.part() instanceof Association relation) || column.part().getJdbcTypeCount() > 1) {
            return Stream.empty();
        }
        SelectableMapping target = relation.getForeignKeyDescriptor().getTargetPart().getSelectable(0);
        String key = "t." + target.getSelectionExpression();
        String query = "select " + key + " from " + target.getContainingTableExpression() + " t order by case"
                + " when exists (select 1 from " + table.sql() + " r where r." + column.sql() + " = " + key + ")"
                + " then 1 else 0 end";
        List<Object> keys = new ArrayList<>();
        session.doWork(connection -> {
            try (Statement statement = connection.createStatement()) {
                statement.setMaxRows(taken + TRIES);
                try (ResultSet rows = statement.executeQuery(query)) {
                    while (rows.next()) {
                        keys.add(target.getJdbcMapping().getJdbcValueExtractor().extract(rows, 1, session));
                    }
                }
            }
        });
        return keys.stream();
    }

    private static Object like(Object present, TableColumn column, long number) {
        String text = UUID.randomUUID().toString().replace("-", "");
        if (present instanceof String) {
            return text.substring(0, column.size() > 0 ? Math.min(column.size(), LONGEST_TEXT) : LONGEST_TEXT);
        }
        if (present instanceof BigDecimal) {
            long limit = column.size() > 0 ? (long) Math.pow(10, column.size()) : Long.MAX_VALUE;
            return BigDecimal.valueOf(number % limit, column.scale());
        }
        return Stream.<Object>of((int) number, number, (float) number, (double) number, (char) ('!' + number % 94),
                        LocalDate.ofEpochDay(number % DAYS_TO_YEAR_9999), Instant.ofEpochSecond(number),
                        LocalTime.ofSecondOfDay(number % SECONDS_A_DAY), UUID.randomUUID())
                .filter(present.getClass()::isInstance).findFirst().orElse(null);
    }
}
