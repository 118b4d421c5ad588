package com.iorga.ivif.ja.migration;

import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The statements of a migration that have been run. H2 and MariaDB cannot take back a change of a table, and running a
 * rename or a renumbering twice would harm the rows, so a second attempt passes over what the first has done.
 */
final class Progress {

    private static final String TABLE = "ivif_migration_progress";
    private static final String STARTED = "started";
    private static final Pattern COMMENT = Pattern.compile("(?m)^\\s*--.*$");
    /** These stay in the transaction, and their note with them, so that a failure takes back both. */
    private static final Pattern CHANGES_ROWS = Pattern.compile("(?is)(insert|update|delete|merge|select|with)\\b.*");
    /** What these set ends with the connection. */
    private static final Pattern SETS_VARIABLE = Pattern.compile("(?is)(set|use|prepare)\\b.*");

    private final Ledger ledger;
    private final String migration;
    private final boolean isNeeded;
    private final Set<String> done = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private String preamble = "";
    private String current;

    Progress(Ledger ledger, String migration) throws SQLException {
        this.ledger = ledger;
        this.migration = migration;
        isNeeded = !ledger.kind().equals("postgresql");
        if (!isNeeded) {
            return;
        }
        ledger.run("create table if not exists " + TABLE
                + " (migration varchar(200) not null, step varchar(50) not null, primary key (migration, step))");
        forgetFinished();
        // Also those of another migration, which this one replaces if it has the same statements.
        done.addAll(ledger.run("select step from " + TABLE));
        note(STARTED);
        ledger.commit();
    }

    /** Only a failure whose progress is known can be tried again. */
    static void forgiveFailures(Ledger ledger) throws SQLException {
        List<String> failed = ledger.versions(false);
        if (failed.isEmpty() || !ledger.hasTable(TABLE)) {
            return;
        }
        for (String migration : ledger.run("select migration from " + TABLE + " where step = ?", STARTED)) {
            ledger.remove(migration, false);
        }
        ledger.commit();
    }

    private void forgetFinished() throws SQLException {
        List<String> finished = ledger.versions(true);
        for (String other : ledger.run("select distinct migration from " + TABLE)) {
            if (finished.contains(other)) {
                forget(ledger, other);
            }
        }
    }

    /** Once every migration has run, what a replaced one left must not be taken for a later one's. */
    static void forgetAll(Ledger ledger) throws SQLException {
        if (ledger.hasTable(TABLE)) {
            ledger.run("delete from " + TABLE);
        }
    }

    static void forget(Ledger ledger, String migration) throws SQLException {
        if (ledger.hasTable(TABLE)) {
            ledger.run("delete from " + TABLE + " where migration = ?", migration);
        }
    }

    /** Call it for each statement in turn. A statement is known by its text, so the script may be mended meanwhile. */
    boolean isDone(String statement) throws SQLException {
        String sql = codeOf(statement);
        if (!isNeeded || SETS_VARIABLE.matcher(sql).matches()) {
            preamble = sql;
            current = null;
            return false;
        }
        String hash = UUID.nameUUIDFromBytes((preamble + sql).getBytes(StandardCharsets.UTF_8)).toString();
        preamble = "";
        current = hash + " " + repeats.merge(hash, 1, Integer::sum);
        if (!done.contains(current)) {
            return false;
        }
        ledger.run("delete from " + TABLE + " where step = ?", current);
        record(statement);
        return true;
    }

    /** The statement that was last asked about has been run. */
    void record(String statement) throws SQLException {
        if (current == null) {
            return;
        }
        ledger.run("insert into " + TABLE + " (migration, step) values (?, ?)", migration, current);
        if (!CHANGES_ROWS.matcher(codeOf(statement)).matches()) {
            ledger.commit();
        }
    }

    private void note(String step) throws SQLException {
        ledger.run("delete from " + TABLE + " where migration = ? and step = ?", migration, step);
        ledger.run("insert into " + TABLE + " (migration, step) values (?, ?)", migration, step);
    }

    private static String codeOf(String statement) {
        return COMMENT.matcher(statement).replaceAll("").strip();
    }
}
