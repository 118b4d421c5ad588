package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.later;
import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import jakarta.persistence.EntityExistsException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PessimisticLockException;
import java.sql.SQLException;
import java.util.Map;
import org.hibernate.NonUniqueObjectException;
import org.hibernate.PropertyValueException;
import org.hibernate.StaleStateException;
import org.hibernate.TransientObjectException;

/** Tells the failures that a request caused from those of the application. */
public final class DatabaseFaults {

    /** A kind of refusal, with its words for a whole row and, if a field can cause it, for that field. */
    public enum Fault {
        STALE(409, ChangeReader.STALE, null),
        BUSY(409, later("Someone else is changing the same records. Try again."), null),
        DUPLICATE(409, later("Another record has this key or this value already."), later("Another record has this value already.")),
        REFERRED(409, later("Other records still refer to this one."), later("refers to a record that does not exist")),
        MISSING(400, later("A required value is missing."), later("is required")),
        TOO_LARGE(400, later("One of the values is too large for the database."), later("is too large for the database")),
        INVALID(400, later("The database does not accept one of the values."), later("is not accepted by the database"));

        private final int status;
        private final String atRow;
        private final String atField;

        Fault(int status, String atRow, String atField) {
            this.status = status;
            this.atRow = atRow;
            this.atField = atField;
        }

        public int status() {
            return status;
        }

        public String atRow() {
            return t(atRow);
        }

        public String atField() {
            return atField == null ? null : t(atField);
        }
    }

    /** MariaDB gives many faults one SQL state, and tells them apart by its own codes. No other database uses these. */
    private static final Map<Integer, Fault> MARIADB_CODES = Map.of(
            1062, Fault.DUPLICATE, 1451, Fault.REFERRED, 1452, Fault.REFERRED, 1048, Fault.MISSING, 1364, Fault.MISSING,
            1205, Fault.BUSY, 1118, Fault.TOO_LARGE, 1265, Fault.INVALID, 1366, Fault.INVALID);

    /** By SQL state, or else by its class. P0001 and 45000 are what a trigger raises. */
    private static final Map<String, Fault> STATES = Map.ofEntries(
            Map.entry("23505", Fault.DUPLICATE), Map.entry("23P01", Fault.DUPLICATE),
            Map.entry("23503", Fault.REFERRED), Map.entry("23506", Fault.REFERRED), Map.entry("23001", Fault.REFERRED),
            Map.entry("23502", Fault.MISSING),
            Map.entry("22001", Fault.TOO_LARGE), Map.entry("22003", Fault.TOO_LARGE), Map.entry("54000", Fault.TOO_LARGE),
            Map.entry("40", Fault.BUSY), Map.entry("55P03", Fault.BUSY), Map.entry("HYT00", Fault.BUSY),
            Map.entry("22", Fault.INVALID), Map.entry("23", Fault.INVALID), Map.entry("44", Fault.INVALID),
            Map.entry("45", Fault.INVALID), Map.entry("P0001", Fault.INVALID));

    private DatabaseFaults() {}

    /** Null when the failure is not the request's. The answer never repeats the database's own words. */
    public static Problem translate(Throwable failure) {
        Fault fault = faultOf(failure);
        return fault == null ? null : new Problem(fault.status(), fault.atRow());
    }

    /** Null when the failure is not the request's. */
    static Fault faultOf(Throwable failure) {
        if (failure instanceof OptimisticLockException || failure instanceof StaleStateException) {
            return Fault.STALE;
        }
        if (failure instanceof PessimisticLockException || failure instanceof LockTimeoutException) {
            return Fault.BUSY;
        }
        if (failure instanceof EntityExistsException || failure instanceof NonUniqueObjectException) {
            return Fault.DUPLICATE;
        }
        if (failure instanceof TransientObjectException) {
            return Fault.REFERRED;
        }
        if (failure instanceof PropertyValueException) {
            return Fault.MISSING;
        }
        Fault fault = failure instanceof SQLException sql && sql.getSQLState() != null ? faultOfSql(sql) : null;
        return fault != null || failure.getCause() == null ? fault : faultOf(failure.getCause());
    }

    /** Null when it was Hibernate that refused. */
    static SQLException refusalIn(Throwable failure) {
        return failure == null || failure instanceof SQLException ? (SQLException) failure : refusalIn(failure.getCause());
    }

    private static Fault faultOfSql(SQLException failure) {
        String state = failure.getSQLState();
        Fault ofClass = STATES.get(state.substring(0, Math.min(2, state.length())));
        return MARIADB_CODES.getOrDefault(failure.getErrorCode(), STATES.getOrDefault(state, ofClass));
    }
}
