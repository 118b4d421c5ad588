package com.iorga.ivif.ja.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** Plain SQL on the runtime's own tables. They are outside the migrations, since a project may have those off. */
@ApplicationScoped
public class OwnTables {

    public static final String MARIADB_COLLATION = "utf8mb4_nopad_bin";
    public static final String MARIADB_EXACT_TEXT = " character set utf8mb4 collate " + MARIADB_COLLATION;

    @Inject
    DataSource dataSource;

    /** Takes the table's name, followed by its columns in brackets. */
    public void create(String definition) {
        run("create table if not exists " + definition + (isMariaDb() ? MARIADB_EXACT_TEXT : ""));
    }

    public boolean isMariaDb() {
        try (Connection connection = dataSource.getConnection()) {
            return connection.getMetaData().getDatabaseProductName().equals("MariaDB");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot reach the database", e);
        }
    }

    /** Runs a statement, and returns the rows that it gives, if any. */
    public List<List<String>> run(String sql, Object... values) {
        try (Connection connection = dataSource.getConnection()) {
            return runOn(connection, sql, values);
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot run: " + sql, e);
        }
    }

    public static List<List<String>> runOn(Connection connection, String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            return statement.execute() ? rowsOf(statement.getResultSet()) : List.of();
        }
    }

    private static List<List<String>> rowsOf(ResultSet result) throws SQLException {
        List<List<String>> rows = new ArrayList<>();
        while (result.next()) {
            List<String> row = new ArrayList<>();
            for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
                row.add(result.getString(column));
            }
            rows.add(row);
        }
        return rows;
    }
}
