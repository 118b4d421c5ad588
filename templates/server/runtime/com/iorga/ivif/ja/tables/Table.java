package com.iorga.ivif.ja.tables;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.type.descriptor.ValueBinder;

/** One table of an entity, with the columns that the entity writes and the indexes that the database really has. */
public record Table(String sql, List<TableColumn> columns, List<Constraint> indexes) {

    /** An index or a check, with those of its columns that the entity writes. */
    public record Constraint(String name, boolean isUnique, List<TableColumn> columns) {}

    /** Sets columns of a record's row, unknown to Hibernate: no listener runs, and the version stays. */
    public void overwrite(Object entity, List<TableColumn> changed, List<Object> values, SessionImplementor session) {
        List<TableColumn> key = columns.stream().filter(TableColumn::isKey).toList();
        List<Object> keyValues = valuesOf(key, entity, session);
        String update = "update " + sql + " set " + equations(changed, ", ") + " where " + equations(key, " and ");
        session.doWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(update)) {
                bind(statement, 1, changed, values, session);
                bind(statement, 1 + changed.size(), key, keyValues, session);
                statement.executeUpdate();
            }
        });
    }

    /** Whether any row has these values. */
    public boolean holds(List<TableColumn> compared, List<Object> values, SessionImplementor session) {
        String query = "select 1 from " + sql + " where " + equations(compared, " and ");
        return session.doReturningWork(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(query)) {
                bind(statement, 1, compared, values, session);
                try (ResultSet rows = statement.executeQuery()) {
                    return rows.next();
                }
            }
        });
    }

    public static List<Object> valuesOf(List<TableColumn> columns, Object entity, SessionImplementor session) {
        List<Object> values = new ArrayList<>();
        columns.forEach(column -> values.add(column.valueIn(entity, session)));
        return values;
    }

    private static String equations(List<TableColumn> columns, String separator) {
        return columns.stream().map(column -> column.sql() + " = ?").collect(Collectors.joining(separator));
    }

    @SuppressWarnings("unchecked")
    private static void bind(PreparedStatement statement, int first, List<TableColumn> columns, List<Object> values,
            SessionImplementor session) throws SQLException {
        for (int index = 0; index < columns.size(); index++) {
            ValueBinder<Object> binder = columns.get(index).mapping().getJdbcMapping().getJdbcValueBinder();
            binder.bind(statement, values.get(index), first + index, session);
        }
    }
}
