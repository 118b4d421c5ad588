package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Problem;
import jakarta.persistence.EntityExistsException;
import jakarta.persistence.LockTimeoutException;
import jakarta.persistence.OptimisticLockException;
import jakarta.persistence.PessimisticLockException;
import java.sql.SQLException;
import java.util.Set;
import org.hibernate.NonUniqueObjectException;
import org.hibernate.PropertyValueException;
import org.hibernate.StaleStateException;
import org.hibernate.TransientObjectException;

/** Tells the failures that a request caused from those of the application. */
public final class DatabaseFaults {

    private static final String DUPLICATE = "Another record has this key or this value already.";
    private static final String REFERRED = "Other records still refer to this one.";
    private static final String BUSY = "Someone else is changing the same records. Try again.";
    private static final String MISSING = "A required value is missing.";

    /** MariaDB gives every constraint one SQL state, and tells them apart by its own codes. */
    private static final int MARIADB_DUPLICATE = 1062;
    private static final Set<Integer> MARIADB_REFERRED = Set.of(1451, 1452);

    private DatabaseFaults() {}

    /** Null when the failure is not the request's. The answer never repeats the database's own words. */
    public static Problem translate(Throwable failure) {
        if (failure instanceof OptimisticLockException || failure instanceof StaleStateException) {
            return new Problem(409, ChangeReader.STALE);
        }
        if (failure instanceof PessimisticLockException || failure instanceof LockTimeoutException) {
            return new Problem(409, BUSY);
        }
        if (failure instanceof EntityExistsException || failure instanceof NonUniqueObjectException) {
            return new Problem(409, DUPLICATE);
        }
        if (failure instanceof TransientObjectException) {
            return new Problem(409, REFERRED);
        }
        if (failure instanceof PropertyValueException) {
            return new Problem(400, MISSING);
        }
        Problem problem = failure instanceof SQLException sql && sql.getSQLState() != null ? translateSql(sql) : null;
        return problem != null || failure.getCause() == null ? problem : translate(failure.getCause());
    }

    private static Problem translateSql(SQLException failure) {
        String state = failure.getSQLState();
        if (state.equals("23505") || failure.getErrorCode() == MARIADB_DUPLICATE) {
            return new Problem(409, DUPLICATE);
        }
        if (state.equals("23503") || state.equals("23506") || MARIADB_REFERRED.contains(failure.getErrorCode())) {
            return new Problem(409, REFERRED);
        }
        if (state.startsWith("40")) {
            return new Problem(409, BUSY);
        }
        if (state.equals("23502")) {
            return new Problem(400, MISSING);
        }
        return state.startsWith("22") || state.startsWith("23") ? new Problem(400, "The database does not accept one of the values.") : null;
    }
}
