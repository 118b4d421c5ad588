package com.iorga.ivif.ja.values;

import jakarta.persistence.AttributeConverter;

/** A boolean that the database stores as two values of another type. Any other stored value reads as null. */
public abstract class MappedBoolean<T> implements AttributeConverter<Boolean, T> {

    private final T trueValue;
    private final T falseValue;

    protected MappedBoolean(T trueValue, T falseValue) {
        this.trueValue = trueValue;
        this.falseValue = falseValue;
    }

    @Override
    public T convertToDatabaseColumn(Boolean value) {
        return value == null ? null : value ? trueValue : falseValue;
    }

    @Override
    public Boolean convertToEntityAttribute(T stored) {
        return trueValue.equals(stored) ? Boolean.TRUE : falseValue.equals(stored) ? Boolean.FALSE : null;
    }
}
