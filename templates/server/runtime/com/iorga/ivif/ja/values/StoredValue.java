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
import org.hibernate.type.descriptor.jdbc.JdbcLiteralFormatter;
import org.hibernate.type.descriptor.jdbc.JdbcType;

/** Carries a value to its column and back, where Hibernate's own way would change it or fail. */
abstract class StoredValue<T> implements JdbcType {

    private final Class<T> type;
    private final JdbcType standard;

    StoredValue(Class<T> type, JdbcType standard) {
        this.type = type;
        this.standard = standard;
    }

    abstract void write(PreparedStatement statement, int index, T value, WrapperOptions options) throws SQLException;

    abstract T read(ResultSet row, int index) throws SQLException;

    @Override
    public int getJdbcTypeCode() {
        return standard.getJdbcTypeCode();
    }

    @Override
    public <X> JdbcLiteralFormatter<X> getJdbcLiteralFormatter(JavaType<X> javaType) {
        return standard.getJdbcLiteralFormatter(javaType);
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
