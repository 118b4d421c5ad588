package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.FunctionalException;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.tables.Culprits;
import com.iorga.ivif.ja.tables.Writes.Write;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** A write that the database refused. Its fields are looked for only once the transaction has been rolled back. */
public final class DatabaseRefusal extends RuntimeException {

    /** Lays a fault at the place where the user can mend it. The properties are those of the written record. */
    public interface Placing {

        Problem at(Write write, Fault fault, List<String> properties);
    }

    private static final Logger LOG = Logger.getLogger(DatabaseRefusal.class.getName());

    private final transient Write write;
    private final transient Placing placing;

    private DatabaseRefusal(RuntimeException failure, Write write, Placing placing) {
        super(failure);
        this.write = write;
        this.placing = placing;
    }

    /** The failure itself, unless the database refused this write, which may be null. */
    public static RuntimeException of(RuntimeException failure, Write write, Placing placing) {
        boolean isRefusal = write != null && DatabaseFaults.faultOf(failure) != null;
        // A service that has caught the refusal has its own words for it.
        boolean isAnswered = Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause -> cause instanceof Problem || cause instanceof FunctionalException);
        return isRefusal && !isAnswered ? new DatabaseRefusal(failure, write, placing) : failure;
    }

    public Problem explain() {
        Fault fault = DatabaseFaults.faultOf(getCause());
        SQLException refusal = DatabaseFaults.refusalIn(getCause());
        boolean hasField = refusal != null && fault.atField() != null && !write.properties().isEmpty();
        return placing.at(write, fault, hasField ? culprits(refusal) : List.of());
    }

    private List<String> culprits(SQLException refusal) {
        try {
            return Beans.get(Culprits.class).propertiesOf(write, refusal);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "Could not find the field that the database refused", e);
            return List.of();
        }
    }
}
