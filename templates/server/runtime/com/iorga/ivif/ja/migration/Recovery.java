package com.iorga.ivif.ja.migration;

import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.ErrorDetails;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.callback.Callback;
import org.flywaydb.core.api.callback.Context;
import org.flywaydb.core.api.callback.Event;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.api.exception.FlywayBlockStatementExecutionException;

/** Lets Flyway go on where it would give up: after a migration that failed halfway, or one that was replaced. */
public final class Recovery implements Callback {

    private static final Logger LOG = Logger.getLogger(Recovery.class.getName());
    private static final ErrorDetails DONE = new ErrorDetails(CoreErrorCode.ERROR, "An earlier attempt has run it");
    private static final Set<Event> EVENTS = EnumSet.of(
            Event.BEFORE_VALIDATE,
            Event.BEFORE_EACH_MIGRATE,
            Event.BEFORE_EACH_MIGRATE_STATEMENT,
            Event.AFTER_EACH_MIGRATE_STATEMENT,
            Event.AFTER_EACH_MIGRATE_ERROR,
            Event.AFTER_MIGRATE_APPLIED);

    private Progress progress;
    private boolean isPassedOver;
    /** Catching up runs Flyway in its turn. */
    private boolean isCatchingUp;

    private Recovery() {
    }

    public static FluentConfiguration addTo(FluentConfiguration configuration) {
        Stream<Callback> present = Arrays.stream(configuration.getCallbacks());
        configuration.callbacks(Stream.concat(present, Stream.of(new Recovery())).toArray(Callback[]::new));
        Imports.configure(configuration);
        if (ReplacedMigrations.areUnsettled(configuration)) {
            ReplacedMigrations.ignoring(configuration);
        }
        return configuration;
    }

    @Override
    public boolean supports(Event event, Context context) {
        return EVENTS.contains(event);
    }

    @Override
    public boolean canHandleInTransaction(Event event, Context context) {
        return event != Event.BEFORE_VALIDATE;
    }

    @Override
    public String getCallbackName() {
        return "ivif-recovery";
    }

    @Override
    public void handle(Event event, Context context) {
        Ledger ledger = new Ledger(context.getConnection(), context.getConfiguration());
        try {
            switch (event) {
                case BEFORE_VALIDATE -> prepare(ledger, context);
                case BEFORE_EACH_MIGRATE -> {
                    progress = new Progress(ledger, nameOf(context.getMigrationInfo()));
                    isPassedOver = false;
                }
                case BEFORE_EACH_MIGRATE_STATEMENT -> {
                    if (progress != null && isNeedless(ledger, context.getStatement().getSql())) {
                        throw new FlywayBlockStatementExecutionException(DONE, DONE.errorMessage);
                    }
                }
                case AFTER_EACH_MIGRATE_STATEMENT -> {
                    if (progress != null) {
                        progress.record(context.getStatement().getSql());
                    }
                }
                case AFTER_EACH_MIGRATE_ERROR -> LOG.severe("Migration " + nameOf(context.getMigrationInfo())
                        + " has failed, for the reason below. Mend the cause and start again: it goes on from there.");
                default -> Progress.forgetAll(ledger);
            }
        } catch (SQLException e) {
            throw new FlywayException("Cannot bring the database up to date: " + e.getMessage(), e);
        }
    }

    /** The tables that an earlier attempt has created are no sign that the database had them. */
    private boolean isNeedless(Ledger ledger, String statement) throws SQLException {
        if (isPassedOver || progress.isDone(statement)) {
            return true;
        }
        isPassedOver = Imports.findsNothingToDo(ledger, statement);
        if (isPassedOver) {
            LOG.info("The database has all that this migration would create, and is left as it is.");
        }
        return isPassedOver;
    }

    private void prepare(Ledger ledger, Context context) throws SQLException {
        if (isCatchingUp || !ledger.exists()) {
            return;
        }
        Progress.forgiveFailures(ledger);
        isCatchingUp = true;
        try {
            new ReplacedMigrations(ledger, context.getConfiguration()).catchUp();
        } finally {
            isCatchingUp = false;
        }
    }

    private static String nameOf(MigrationInfo migration) {
        return migration.getVersion() == null ? migration.getDescription() : migration.getVersion().getVersion();
    }
}
