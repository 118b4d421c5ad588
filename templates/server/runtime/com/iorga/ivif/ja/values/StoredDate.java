package com.iorga.ivif.ja.values;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import org.hibernate.type.descriptor.WrapperOptions;

/** A day, stored as that day. */
public class StoredDate extends StoredTemporal<LocalDate> {

    public StoredDate() {
        super(LocalDate.class, Types.DATE);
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
