package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.values.Coded;
import java.io.Serializable;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Objects;
import java.util.Properties;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.usertype.DynamicParameterizedType;
import org.hibernate.usertype.UserType;

/** Stores an option that is part of a key by its value. Jakarta Persistence 3.1 applies no converter to a key. */
public class OptionKey implements UserType<Coded<?>>, DynamicParameterizedType {

    private Class<Coded<?>> selection;

    @Override
    @SuppressWarnings("unchecked")
    public void setParameterValues(Properties parameters) {
        selection = (Class<Coded<?>>) ((ParameterType) parameters.get(PARAMETER_TYPE)).getReturnedClass();
    }

    @Override
    public int getSqlType() {
        return selection.getEnumConstants()[0].getValue() instanceof Integer ? Types.INTEGER : Types.VARCHAR;
    }

    @Override
    public Class<Coded<?>> returnedClass() {
        return selection;
    }

    @Override
    public Coded<?> nullSafeGet(ResultSet row, int position, SharedSessionContractImplementor session, Object owner) throws SQLException {
        String value = row.getString(position);
        return value == null ? null : Coded.require(selection.getEnumConstants(), value);
    }

    @Override
    public void nullSafeSet(PreparedStatement statement, Coded<?> option, int index, SharedSessionContractImplementor session) throws SQLException {
        statement.setObject(index, option == null ? null : option.getValue(), getSqlType());
    }

    @Override
    public boolean equals(Coded<?> one, Coded<?> other) {
        return one == other;
    }

    @Override
    public int hashCode(Coded<?> option) {
        return Objects.hashCode(option);
    }

    @Override
    public boolean isMutable() {
        return false;
    }

    @Override
    public Coded<?> deepCopy(Coded<?> option) {
        return option;
    }

    @Override
    public Serializable disassemble(Coded<?> option) {
        return (Serializable) option;
    }

    @Override
    public Coded<?> assemble(Serializable cached, Object owner) {
        return (Coded<?>) cached;
    }
}
