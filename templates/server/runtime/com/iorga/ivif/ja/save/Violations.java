package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Words;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.util.Collection;
import java.util.Map;

/** Puts the faults that Bean Validation finds into words for the person at the field. */
public final class Violations {

    private Violations() {}

    public static String messageOf(ConstraintViolation<?> violation) {
        Object constraint = violation.getConstraintDescriptor().getAnnotation();
        Object value = violation.getInvalidValue();
        if (constraint instanceof Size size) {
            int length = value instanceof byte[] bytes ? bytes.length : value instanceof Collection<?> items ? items.size() : value.toString().length();
            return length < size.min() ? tooShort(value, size.min()) : tooLong(value, size.max());
        }
        if (constraint instanceof Digits digits) {
            return t("must have at most {0} digits before the point and {1} after it", digits.integer(), digits.fraction());
        }
        return constraint instanceof NotNull || constraint instanceof NotEmpty ? t("is required") : standardMessageOf(violation);
    }

    /** The validator's own message. It does not know the request's language, so those of the model's rules are translated here. */
    public static String standardMessageOf(ConstraintViolation<?> violation) {
        boolean isStandard = violation.getMessageTemplate().startsWith("{jakarta.validation.") || violation.getMessageTemplate().endsWith("\"{pattern}\"");
        if (!isStandard || Words.language().getLanguage().equals("en")) {
            return violation.getMessage();
        }
        Map<String, Object> given = violation.getConstraintDescriptor().getAttributes();
        boolean isExclusive = Boolean.FALSE.equals(given.get("inclusive"));
        return switch (violation.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName()) {
            case "Min", "DecimalMin" -> isExclusive ? t("must be greater than {0}", given.get("value")) : t("must be at least {0}", given.get("value"));
            case "Max", "DecimalMax" -> isExclusive ? t("must be less than {0}", given.get("value")) : t("must be at most {0}", given.get("value"));
            case "Pattern", "TypedPassword" -> t("must match \"{0}\"", given.getOrDefault("regexp", given.get("pattern")));
            case "Past" -> t("must be a past date");
            case "Future" -> t("must be a future date");
            case "AssertTrue" -> t("must be true");
            case "AssertFalse" -> t("must be false");
            case "Email" -> t("must be a well-formed email address");
            case "NotNull", "NotEmpty", "Size", "Digits" -> messageOf(violation);
            default -> violation.getMessage();
        };
    }

    private static String tooShort(Object value, int least) {
        return value instanceof byte[] ? t("must have at least {0} bytes", least)
                : value instanceof Collection ? t("must have at least {0} items", least) : t("must have at least {0} characters", least);
    }

    private static String tooLong(Object value, int most) {
        return value instanceof byte[] ? t("must have at most {0} bytes", most)
                : value instanceof Collection ? t("must have at most {0} items", most) : t("must have at most {0} characters", most);
    }
}
