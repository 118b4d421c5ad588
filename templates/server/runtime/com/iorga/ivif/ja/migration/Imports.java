package com.iorga.ivif.ja.migration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Properties;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Lets a project start on the database that it was imported from, which has the tables and no history of them. */
final class Imports {

    private static final String SETTINGS = "db/migration/imported.properties";
    private static final String QUESTION = " as ivif_has_it_all";

    private Imports() {
    }

    static void configure(FluentConfiguration configuration) {
        try (InputStream in = configuration.getClassLoader().getResourceAsStream(SETTINGS)) {
            if (in != null) {
                Properties settings = new Properties();
                settings.load(in);
                // No migration has so low a version, so each one is looked at.
                configuration.baselineOnMigrate(true).baselineVersion("0");
                configuration.table(settings.getProperty("history-table", configuration.getTable()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An import's migration begins with a query that tells whether the database has all that the rest creates. */
    static boolean findsNothingToDo(Ledger ledger, String statement) throws SQLException {
        return statement.strip().endsWith(QUESTION) && ledger.run(statement).equals(List.of("yes"));
    }
}
