package com.iorga.ivif.ja.save;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Collection;

/** Puts the faults that Bean Validation finds into words for the person at the field. */
public final class Violations {

    private Violations() {}

    public static String messageOf(ConstraintViolation<?> violation) {
        Object constraint = violation.getConstraintDescriptor().getAnnotation();
        Object value = violation.getInvalidValue();
        if (constraint instanceof Size size) {
            int length = value instanceof byte[] bytes ? bytes.length : value instanceof Collection<?> items ? items.size() : value.toString().length();
            String unit = value instanceof byte[] ? " bytes" : value instanceof Collection ? " items" : " characters";
            return "must have " + (length < size.min() ? "at least " + size.min() : "at most " + size.max()) + unit;
        }
        if (constraint instanceof Digits digits) {
            return "must have at most " + digits.integer() + " digits before the point and " + digits.fraction() + " after it";
        }
        return constraint instanceof NotNull || constraint instanceof NotEmpty ? "is required" : violation.getMessage();
    }
}
