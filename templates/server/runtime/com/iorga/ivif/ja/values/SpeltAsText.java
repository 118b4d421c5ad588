package com.iorga.ivif.ja.values;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.type.SqlTypes;
import org.hibernate.type.descriptor.ValueBinder;
import org.hibernate.type.descriptor.WrapperOptions;
import org.hibernate.type.descriptor.java.JavaType;
import org.hibernate.type.descriptor.jdbc.VarcharJdbcType;

/** A text that PostgreSQL keeps as JSON, an enum or the like. It takes one only if the statement names no type. */
public class SpeltAsText extends VarcharJdbcType {

    @Override
    public <X> ValueBinder<X> getBinder(JavaType<X> javaType) {
        return new ValueBinder<>() {

            @Override
            public void bind(PreparedStatement statement, X value, int index, WrapperOptions options)
                    throws SQLException {
                statement.setObject(index, javaType.unwrap(value, String.class, options), typeFor(options));
            }

            @Override
            public void bind(CallableStatement statement, X value, String name, WrapperOptions options)
                    throws SQLException {
                statement.setObject(name, javaType.unwrap(value, String.class, options), typeFor(options));
            }
        };
    }

    private static int typeFor(WrapperOptions options) {
        boolean isPostgresql = options.getSessionFactory().getJdbcServices().getDialect() instanceof PostgreSQLDialect;
        return isPostgresql ? SqlTypes.OTHER : SqlTypes.VARCHAR;
    }
}
