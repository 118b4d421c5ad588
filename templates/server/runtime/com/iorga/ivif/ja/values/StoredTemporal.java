package com.iorga.ivif.ja.values;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.ValueExtractor;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.BasicBinder;
import org.hibernate.type.descriptor.jdbc.BasicExtractor;
import org.hibernate.type.descriptor.jdbc.JdbcType;

/**
 * Carries a value of java.time to its column and back. Hibernate's own way leads through the classes of java.sql, which
 * depend on the server's zone and locale, and lack ten days of October 1582.
 */
abstract class StoredTemporal<T> implements JdbcType {

    private final Class<T> type;
    private final int code;

    StoredTemporal(Class<T> type, int code) {
        this.type = type;
        this.code = code;
    }

    abstract void write(PreparedStatement statement, int index, T value, WrapperOptions options) throws SQLException;

    abstract T read(ResultSet row, int index) throws SQLException;

    @Override
    public int getJdbcTypeCode() {
        return code;
    }

    @Override
    public <X> ValueBinder<X> getBinder(JavaType<X> javaType) {
        return new BasicBinder<>(javaType, this) {
            @Override
            protected void doBind(PreparedStatement statement, X value, int index, WrapperOptions options)
                    throws SQLException {
                write(statement, index, javaType.unwrap(value, type, options), options);
            }

            @Override
            protected void doBind(CallableStatement call, X value, String name, WrapperOptions options)
                    throws SQLException {
                throw notForProcedures();
            }
        };
    }

    @Override
    public <X> ValueExtractor<X> getExtractor(JavaType<X> javaType) {
        return new BasicExtractor<>(javaType, this) {
            @Override
            protected X doExtract(ResultSet row, int index, WrapperOptions options) throws SQLException {
                return javaType.wrap(read(row, index), options);
            }

            @Override
            protected X doExtract(CallableStatement call, int index, WrapperOptions options) throws SQLException {
                throw notForProcedures();
            }

            @Override
            protected X doExtract(CallableStatement call, String name, WrapperOptions options) throws SQLException {
                throw notForProcedures();
            }
        };
    }

    /** Only an entity's field has this type; a procedure's parameter gets Hibernate's own. */
    private SQLException notForProcedures() {
        return new SQLFeatureNotSupportedException(getClass().getSimpleName() + " is for columns only");
    }
}
