package com.iorga.ivif.ja.secrets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.security.PasswordHasher;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The limits of a hashed field. They hold for a password as it is typed, and not for its hash. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = TypedPassword.Check.class)
public @interface TypedPassword {

    int min() default 0;

    int max() default Integer.MAX_VALUE;

    String pattern() default "(?s).*";

    String message() default "must match \"{pattern}\"";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    class Check implements ConstraintValidator<TypedPassword, String> {

        private TypedPassword limits;

        @Override
        public void initialize(TypedPassword annotation) {
            limits = annotation;
        }

        @Override
        public boolean isValid(String password, ConstraintValidatorContext context) {
            if (password == null || HashedPassword.isHash(password)) {
                return true;
            }
            String fault = faultOfLength(password);
            if (fault != null) {
                context.disableDefaultConstraintViolation();
                context.buildConstraintViolationWithTemplate(fault).addConstraintViolation();
            }
            return fault == null && password.matches(limits.pattern());
        }

        private String faultOfLength(String password) {
            if (password.length() < limits.min()) {
                return t("must have at least {0} characters", limits.min());
            }
            if (password.length() > limits.max()) {
                return t("must have at most {0} characters", limits.max());
            }
            return HashedPassword.fitsTheHash(password) ? null
                    : t("must have at most {0} bytes", PasswordHasher.MOST_BYTES);
        }
    }
}
