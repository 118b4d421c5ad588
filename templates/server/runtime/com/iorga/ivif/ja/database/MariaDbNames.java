package com.iorga.ivif.ja.database;

import org.hibernate.boot.model.naming.Identifier;
import org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl;
import org.hibernate.dialect.MySQLDialect;
import org.hibernate.engine.jdbc.env.spi.JdbcEnvironment;

/**
 * Quotes every name on MariaDB, as the migrations do: through its driver, words such as Lead and Rank are reserved too.
 * On the other databases, quotes would name another table.
 */
public class MariaDbNames extends PhysicalNamingStrategyStandardImpl {

    @Override
    public Identifier toPhysicalTableName(Identifier name, JdbcEnvironment environment) {
        return quoted(name, environment);
    }

    @Override
    public Identifier toPhysicalColumnName(Identifier name, JdbcEnvironment environment) {
        return quoted(name, environment);
    }

    @Override
    public Identifier toPhysicalSequenceName(Identifier name, JdbcEnvironment environment) {
        // Hibernate's check of the schema finds no quoted sequence that has a capital letter.
        boolean hasCapital = name != null && name.getText().chars().anyMatch(Character::isUpperCase);
        return hasCapital ? name : quoted(name, environment);
    }

    private static Identifier quoted(Identifier name, JdbcEnvironment environment) {
        boolean isMariaDb = environment != null && environment.getDialect() instanceof MySQLDialect;
        return isMariaDb && name != null ? new Identifier(name.getText(), true) : name;
    }
}
