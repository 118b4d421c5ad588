package com.iorga.ivif.ja.security;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** The tables of accounts and roles. They are outside the migrations, since a project may have those turned off. */
@ApplicationScoped
public class AccountTables {

    private static final List<String> DEFINITIONS = List.of(
            "create table if not exists ivif_account (name varchar(100) not null primary key, password_hash varchar(255) not null,"
                    + " disabled smallint default 0 not null, manages_accounts smallint default 0 not null)",
            "create table if not exists ivif_role (name varchar(100) not null primary key)",
            "create table if not exists ivif_account_role (account_name varchar(100) not null, role_name varchar(100) not null,"
                    + " primary key (account_name, role_name),"
                    + " foreign key (account_name) references ivif_account (name) on delete cascade)",
            "create table if not exists ivif_session (id varchar(64) not null primary key, account_name varchar(100) not null,"
                    + " opened_at bigint not null, foreign key (account_name) references ivif_account (name) on delete cascade)",
            "create table if not exists ivif_login_failure (id varchar(36) not null primary key, name_hash varchar(64) not null,"
                    + " failed_at bigint not null)");

    @Inject
    DataSource dataSource;

    void create() {
        boolean isMariaDb = isMariaDb();
        DEFINITIONS.forEach(definition -> run(definition + (isMariaDb ? MariaDbCollation.EXACT_TEXT : "")));
        if (isMariaDb) {
            MariaDbCollation.correct(this);
        }
    }

    private boolean isMariaDb() {
        try (Connection connection = dataSource.getConnection()) {
            return connection.getMetaData().getDatabaseProductName().equals("MariaDB");
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot reach the database", e);
        }
    }

    /** Runs a statement, and returns the rows that it gives, if any. */
    List<List<String>> run(String sql, Object... values) {
        try (Connection connection = dataSource.getConnection(); PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int index = 0; index < values.length; index++) {
                statement.setObject(index + 1, values[index]);
            }
            return statement.execute() ? rowsOf(statement.getResultSet()) : List.of();
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot use the tables of accounts", e);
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
