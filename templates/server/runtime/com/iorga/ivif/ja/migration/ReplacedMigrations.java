package com.iorga.ivif.ja.migration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.configuration.Configuration;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/**
 * Brings a developer's database back in line after {@code ivif migration squash} or {@code undo}. For each migration
 * that went, the generator leaves the statements that lead from there to what the remaining ones build.
 */
final class ReplacedMigrations {

    private static final String FOLDER = "db/migration/local/";
    private static final Logger LOG = Logger.getLogger(ReplacedMigrations.class.getName());

    private final Ledger ledger;
    private final Configuration configuration;

    ReplacedMigrations(Ledger ledger, Configuration configuration) {
        this.ledger = ledger;
        this.configuration = configuration;
    }

    /** A migration has been undone, and the project not yet generated again: its code still fits the database. */
    static boolean areUnsettled(Configuration configuration) {
        return isPresent(configuration, "unsettled");
    }

    static FluentConfiguration ignoring(FluentConfiguration configuration) {
        return configuration.ignoreMigrationPatterns("*:missing", "*:future");
    }

    void catchUp() throws SQLException {
        if (ledger.versions(true).stream().noneMatch(version -> isPresent(configuration, version))) {
            return;
        }
        Map<String, MigrationInfo> known = new HashMap<>();
        for (MigrationInfo migration : flyway().load().info().all()) {
            if (migration.getVersion() != null && migration.getState().isResolved()) {
                known.put(migration.getVersion().getVersion(), migration);
            }
        }
        // What stands for a replaced migration may have been replaced since.
        Set<String> followed = new HashSet<>();
        while (true) {
            Optional<String> newest = ledger.versions(true).stream()
                    .filter(version -> !known.containsKey(version) && isPresent(configuration, version))
                    .findFirst();
            if (newest.isEmpty() || !followed.add(newest.get())) {
                return;
            }
            follow(newest.get(), known);
        }
    }

    private void follow(String version, Map<String, MigrationInfo> known) throws SQLException {
        LOG.info("This database has run migration " + version + ", which has been replaced. Catching up.");
        JsonNode catchUp = read(version);
        if (known.containsKey(catchUp.path("follows").asText())) {
            ignoring(flyway()).target(catchUp.get("follows").asText()).load().migrate();
        }
        Connection connection = ledger.connection();
        boolean autoCommit = connection.getAutoCommit();
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            String name = "after " + version;
            Progress progress = new Progress(ledger, name);
            for (JsonNode sql : catchUp.get("sql").get(ledger.kind())) {
                if (!progress.isDone(sql.asText())) {
                    statement.execute(sql.asText());
                    progress.record(sql.asText());
                }
            }
            rewriteHistory(catchUp, known);
            Progress.forget(ledger, name);
            connection.commit();
        } catch (SQLException e) {
            connection.rollback();
            throw e;
        } finally {
            connection.setAutoCommit(autoCommit);
        }
    }

    private void rewriteHistory(JsonNode catchUp, Map<String, MigrationInfo> known) throws SQLException {
        for (JsonNode replaced : catchUp.get("replaces")) {
            if (!known.containsKey(replaced.asText())) {
                ledger.remove(replaced.asText(), true);
            }
        }
        List<String> present = ledger.versions(true);
        for (JsonNode successor : catchUp.get("standsFor")) {
            String version = successor.asText();
            // One that only records something has no SQL, and Flyway does not know it.
            if (!present.contains(version) && (known.containsKey(version) || isPresent(configuration, version))) {
                ledger.add(version, known.get(version));
            }
        }
    }

    private FluentConfiguration flyway() {
        return Flyway.configure(configuration.getClassLoader()).configuration(configuration);
    }

    private JsonNode read(String version) {
        try (InputStream in = configuration.getClassLoader().getResourceAsStream(FOLDER + version + ".json")) {
            return new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isPresent(Configuration configuration, String name) {
        return configuration.getClassLoader().getResource(FOLDER + name + ".json") != null;
    }
}
