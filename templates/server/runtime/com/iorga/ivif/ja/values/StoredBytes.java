package com.iorga.ivif.ja.values;

import java.io.ByteArrayInputStream;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.jdbc.VarbinaryJdbcType;

/** The content of a file. MariaDB gets it as a stream, so that the files of one row need not fit into one packet. */
public class StoredBytes extends StoredValue<byte[]> {

    public StoredBytes() {
        super(byte[].class, VarbinaryJdbcType.INSTANCE);
    }

    @Override
    void write(PreparedStatement statement, int index, byte[] value, WrapperOptions options) throws SQLException {
        if (value.length > 0 && options.getDialect() instanceof MariaDBDialect) {
            statement.setBinaryStream(index, new ByteArrayInputStream(value), value.length);
        } else {
            statement.setBytes(index, value);
        }
    }

    @Override
    byte[] read(ResultSet row, int index) throws SQLException {
        return row.getBytes(index);
    }
}
