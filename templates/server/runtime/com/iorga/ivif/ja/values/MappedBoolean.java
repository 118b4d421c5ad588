package com.iorga.ivif.ja.values;

import jakarta.persistence.AttributeConverter;
import java.math.BigDecimal;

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
        return isSame(trueValue, stored) ? Boolean.TRUE : isSame(falseValue, stored) ? Boolean.FALSE : null;
    }

    /** A decimal comes back with the scale of its column. */
    private static boolean isSame(Object value, Object stored) {
        return value instanceof BigDecimal number && stored instanceof BigDecimal other ? number.compareTo(other) == 0 : value.equals(stored);
    }
}
