package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.tables.Table.Constraint;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Asks the database about a table, so that what a hand-written migration has added counts like the rest. */
final class Catalogue {

    private static final String CHECKS = """
            select c.constraint_name, c.check_clause from information_schema.check_constraints c
            join information_schema.table_constraints t
                on t.constraint_schema = c.constraint_schema and t.constraint_name = c.constraint_name
            where c.constraint_schema = ? and t.table_schema = ? and t.table_name = ?""";

    private final Connection connection;
    private final String sql;
    private final String schema;
    private final String name;

    Catalogue(Connection connection, String tableSql) throws SQLException {
        this.connection = connection;
        this.sql = tableSql;
        int dot = tableSql.matches("[\"`][^\"`]*[\"`]") ? -1 : tableSql.indexOf('.');
        schema = dot < 0 ? connection.getSchema() : stored(tableSql.substring(0, dot));
        name = stored(tableSql.substring(dot + 1));
    }

    /** Whether the text has the name as a word of its own. */
    static boolean mentions(String text, String name) {
        String word = "(?<![\\p{L}\\p{N}_])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_])";
        return Pattern.compile(word, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE).matcher(text).find();
    }

    Table describe(List<TableColumn> mapped) throws SQLException {
        List<TableColumn> columns = measured(mapped);
        return new Table(sql, columns, indexes(columns));
    }

    List<Constraint> checks(List<TableColumn> columns) throws SQLException {
        List<Constraint> checks = new ArrayList<>();
        try (PreparedStatement statement = connection.prepareStatement(CHECKS)) {
            // To MariaDB's driver, a schema is a catalog.
            statement.setString(1, schema == null ? connection.getCatalog() : schema);
            statement.setString(2, schema == null ? connection.getCatalog() : schema);
            statement.setString(3, name);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    checks.add(new Constraint(rows.getString(1), false, columnsIn(rows.getString(2), columns)));
                }
            }
        }
        return checks;
    }

    private List<TableColumn> measured(List<TableColumn> mapped) throws SQLException {
        String names = mapped.stream().map(TableColumn::sql).collect(Collectors.joining(", "));
        List<TableColumn> columns = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet none = statement.executeQuery("select " + names + " from " + sql + " where 1 = 0")) {
            ResultSetMetaData facts = none.getMetaData();
            for (TableColumn column : mapped) {
                int index = columns.size() + 1;
                boolean isNullable = facts.isNullable(index) == ResultSetMetaData.columnNullable;
                columns.add(new TableColumn(column.mapping(), column.property(), column.part(), column.position(),
                        isNullable, facts.getPrecision(index), facts.getScale(index)));
            }
        }
        return columns;
    }

    private List<Constraint> indexes(List<TableColumn> columns) throws SQLException {
        Map<String, Constraint> indexes = new LinkedHashMap<>();
        DatabaseMetaData database = connection.getMetaData();
        try (ResultSet rows = database.getIndexInfo(connection.getCatalog(), schema, name, false, true)) {
            while (rows.next()) {
                String index = rows.getString("INDEX_NAME");
                String part = rows.getString("COLUMN_NAME");
                if (index != null && part != null) {
                    boolean isUnique = !rows.getBoolean("NON_UNIQUE");
                    indexes.putIfAbsent(index, new Constraint(index, isUnique, new ArrayList<>()));
                    List<TableColumn> known = indexes.get(index).columns();
                    columnsIn(part, columns).stream().filter(column -> !known.contains(column)).forEach(known::add);
                }
            }
        }
        return List.copyOf(indexes.values());
    }

    /** The text is the name of a column, or an expression such as {@code lower(name)}. */
    private static List<TableColumn> columnsIn(String text, List<TableColumn> columns) {
        List<TableColumn> named = columns.stream().filter(column -> column.name().equalsIgnoreCase(text)).toList();
        String code = text.replaceAll("'[^']*'|::\\w+", "");
        return named.isEmpty() ? columns.stream().filter(column -> mentions(code, column.name())).toList() : named;
    }

    private String stored(String identifier) throws SQLException {
        if (identifier.startsWith("\"") || identifier.startsWith("`")) {
            return identifier.substring(1, identifier.length() - 1);
        }
        DatabaseMetaData database = connection.getMetaData();
        return database.storesUpperCaseIdentifiers() ? identifier.toUpperCase(Locale.ROOT)
                : database.storesLowerCaseIdentifiers() ? identifier.toLowerCase(Locale.ROOT) : identifier;
    }
}
