package com.iorga.ivif.ja.migration;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.Configuration;

/** Flyway's table of the migrations that a database has run, and the connection to that database. */
record Ledger(Connection connection, Configuration configuration) {

    /** h2, postgresql or mariadb. */
    String kind() throws SQLException {
        return connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
    }

    boolean exists() throws SQLException {
        return hasTable(configuration.getTable());
    }

    boolean hasTable(String name) throws SQLException {
        DatabaseMetaData metaData = connection.getMetaData();
        String catalog = connection.getCatalog();
        for (String spelling : List.of(name, name.toUpperCase(Locale.ROOT))) {
            try (ResultSet tables = metaData.getTables(catalog, connection.getSchema(), spelling, null)) {
                if (tables.next()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Newest first. A migration without a version goes by its description. */
    List<String> versions(boolean succeeded) throws SQLException {
        return run(quoted("select coalesce(<version>, <description>) from <table> where <success> = ?"
                + " order by <installed_rank> desc"), succeeded);
    }

    void remove(String version, boolean succeeded) throws SQLException {
        run(quoted("delete from <table> where coalesce(<version>, <description>) = ? and <success> = ?"),
                version, succeeded);
    }

    /** Marks a migration as run. `known` is null for one that has been replaced in its turn. */
    void add(String version, MigrationInfo known) throws SQLException {
        int rank = Integer.parseInt(run(quoted("select coalesce(max(<installed_rank>), 0) from <table>")).get(0)) + 1;
        run(quoted("insert into <table> (<installed_rank>, <version>, <description>, <type>, <script>, <checksum>,"
                        + " <installed_by>, <execution_time>, <success>) values (?, ?, ?, 'SQL', ?, ?, 'ivif', 0, ?)"),
                rank,
                version,
                known == null ? "replaced" : known.getDescription(),
                known == null ? "" : known.getScript(),
                known == null ? Integer.valueOf(0) : known.getChecksum(),
                true);
    }

    /** Runs a statement, and returns the first column of its rows, if it gives any. */
    List<String> run(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            List<String> rows = new ArrayList<>();
            if (statement.execute()) {
                ResultSet result = statement.getResultSet();
                while (result.next()) {
                    rows.add(result.getString(1));
                }
            }
            return rows;
        }
    }

    void commit() throws SQLException {
        if (!connection.getAutoCommit()) {
            connection.commit();
        }
    }

    private String quoted(String sql) throws SQLException {
        String quote = connection.getMetaData().getIdentifierQuoteString();
        return sql.replace("<table>", "<" + configuration.getTable() + ">").replace("<", quote).replace(">", quote);
    }
}
