package com.iorga.ivif.ja.values;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.jdbc.TimestampJdbcType;

/** A moment in a column without a zone, as the time in UTC. */
public class StoredInstant extends StoredValue<Instant> {

    /** Before this, {@link Timestamp} counts days by the Julian calendar, which the databases do not. */
    private static final Instant GREGORIAN = Instant.parse("1583-01-01T00:00:00Z");

    public StoredInstant() {
        super(Instant.class, TimestampJdbcType.INSTANCE);
    }

    @Override
    void write(PreparedStatement statement, int index, Instant value, WrapperOptions options) throws SQLException {
        Instant moment = value.truncatedTo(ChronoUnit.MICROS);
        if (options.getDialect() instanceof PostgreSQLDialect) {
            // Untyped text is right also where a table that is not ours has a column with a zone.
            statement.setObject(index, moment.toString(), Types.OTHER);
        } else {
            statement.setObject(index, LocalDateTime.ofInstant(moment, ZoneOffset.UTC));
        }
    }

    /** MariaDB's driver moves a LocalDateTime out of an hour that the server's zone skips, so that is second choice. */
    @Override
    Instant read(ResultSet row, int index) throws SQLException {
        Timestamp stored = row.getTimestamp(index, new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC)));
        if (stored == null) {
            return null;
        }
        if (stored.toInstant().isAfter(GREGORIAN)) {
            return stored.toInstant();
        }
        return hasZone(row, index) ? row.getObject(index, OffsetDateTime.class).toInstant()
                : row.getObject(index, LocalDateTime.class).toInstant(ZoneOffset.UTC);
    }

    private static boolean hasZone(ResultSet row, int index) throws SQLException {
        return row.getMetaData().getColumnTypeName(index).matches("(?i)timestamptz|.* with time zone");
    }
}
