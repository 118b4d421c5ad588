package com.iorga.ivif.ja.values;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.jdbc.DateJdbcType;

/** A day, stored as that day. A java.sql.Date depends on the server's zone, and lacks ten days of October 1582. */
public class StoredDate extends StoredValue<LocalDate> {

    public StoredDate() {
        super(LocalDate.class, DateJdbcType.INSTANCE);
    }

    @Override
    void write(PreparedStatement statement, int index, LocalDate value, WrapperOptions options) throws SQLException {
        statement.setObject(index, value);
    }

    @Override
    LocalDate read(ResultSet row, int index) throws SQLException {
        try {
            return row.getObject(index, LocalDate.class);
        } catch (SQLException notADay) {
            // A table that is not ours may keep the day in a column of another type, such as one with a zone.
            return row.getDate(index).toLocalDate();
        }
    }
}
