package com.iorga.ivif.ja.numbers;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/**
 * The table of counters, which is outside the migrations as those of accounts are. A counter has a row for each year,
 * and always one for the year 0: locking that one also settles who adds the row of a new year.
 */
record Counters(Connection connection) {

    private static final String WHERE = " where counter_name = ? and counter_year = ?";

    void createTable() throws SQLException {
        boolean isMariaDb = connection.getMetaData().getDatabaseProductName().equals("MariaDB");
        update("create table if not exists ivif_counter (counter_name varchar(200) not null,"
                + " counter_year integer not null, last_number bigint, primary key (counter_name, counter_year))"
                + (isMariaDb ? " character set utf8mb4 collate utf8mb4_nopad_bin" : ""));
    }

    void create(String name) throws SQLException {
        if (number("select count(*) from ivif_counter" + WHERE, name, 0) == 0) {
            update("insert into ivif_counter (counter_name, counter_year) values (?, 0)", name);
        }
    }

    /** Until the transaction ends, so that a number which is rolled back is the next to be given. */
    void lock(String name) throws SQLException {
        if (number("select counter_year from ivif_counter" + WHERE + " for update", name, 0) == null) {
            create(name);
        }
    }

    /** Null before the first number. */
    Long last(String name, int year) throws SQLException {
        return number("select last_number from ivif_counter" + WHERE, name, year);
    }

    void store(String name, int year, long last) throws SQLException {
        if (update("update ivif_counter set last_number = ?" + WHERE, last, name, year) == 0) {
            update("insert into ivif_counter (last_number, counter_name, counter_year) values (?, ?, ?)",
                    last, name, year);
        }
    }

    private Long number(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values); ResultSet result = statement.executeQuery()) {
            return result.next() && result.getObject(1) instanceof Number number ? number.longValue() : null;
        }
    }

    private int update(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = prepare(sql, values)) {
            return statement.executeUpdate();
        }
    }

    private PreparedStatement prepare(String sql, Object... values) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < values.length; index++) {
            statement.setObject(index + 1, values[index]);
        }
        return statement;
    }
}
