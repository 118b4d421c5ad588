package com.iorga.ivif.ja.calculations;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/** The operations of computed fields, with the results that the database gives. Most give null for a null. */
public final class Calc {

    private static final int QUOTIENT_PLACES = 20;

    private Calc() {}

    public static <T, R> R at(T holder, Function<T, R> part) {
        return holder == null ? null : part.apply(holder);
    }

    /** A float or a double counts as the digits that it is written with. */
    public static BigDecimal number(Number value) {
        return value == null || !Double.isFinite(value.doubleValue()) ? null : new BigDecimal(value.toString());
    }

    public static BigDecimal plus(BigDecimal a, BigDecimal b) {
        return both(a, b, BigDecimal::add);
    }

    public static BigDecimal minus(BigDecimal a, BigDecimal b) {
        return both(a, b, BigDecimal::subtract);
    }

    public static BigDecimal times(BigDecimal a, BigDecimal b) {
        return both(a, b, BigDecimal::multiply);
    }

    public static BigDecimal divide(BigDecimal a, BigDecimal b) {
        return both(a, unlessZero(b), (x, y) -> x.divide(y, QUOTIENT_PLACES, RoundingMode.HALF_UP));
    }

    public static BigDecimal remainder(BigDecimal a, BigDecimal b) {
        return both(a, unlessZero(b), BigDecimal::remainder);
    }

    public static BigDecimal abs(BigDecimal value) {
        return value == null ? null : value.abs();
    }

    public static BigDecimal round(BigDecimal value, int places) {
        return value == null ? null : value.setScale(places, RoundingMode.HALF_UP);
    }

    public static BigDecimal within(BigDecimal value, BigDecimal limit) {
        return choose(atMost(abs(value), limit), value, null);
    }

    public static BigDecimal sum(Stream<BigDecimal> values) {
        return values.filter(Objects::nonNull).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static <T> T min(Stream<T> values) {
        return values.filter(Objects::nonNull).min(Calc::compare).orElse(null);
    }

    public static <T> T max(Stream<T> values) {
        return values.filter(Objects::nonNull).max(Calc::compare).orElse(null);
    }

    public static <T> T choose(Boolean test, T whenTrue, T otherwise) {
        return Boolean.TRUE.equals(test) ? whenTrue : otherwise;
    }

    public static <T> T coalesce(T value, T otherwise) {
        return value == null ? otherwise : value;
    }

    /** A condition without an answer is not broken. */
    public static boolean holds(Boolean condition) {
        return !Boolean.FALSE.equals(condition);
    }

    public static Boolean equal(Object a, Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
            return x.compareTo(y) == 0;
        }
        return Objects.equals(Hibernate.unproxy(a), Hibernate.unproxy(b));
    }

    public static Boolean isEmpty(Object value) {
        return value == null;
    }

    public static Boolean less(Object a, Object b) {
        return both(a, b, (x, y) -> compare(x, y) < 0);
    }

    public static Boolean atMost(Object a, Object b) {
        return not(less(b, a));
    }

    public static Boolean and(Boolean a, Boolean b) {
        return holds(a) && holds(b) ? both(a, b, Boolean::logicalAnd) : Boolean.FALSE;
    }

    public static Boolean or(Boolean a, Boolean b) {
        return not(and(not(a), not(b)));
    }

    public static Boolean not(Boolean value) {
        return at(value, known -> !known);
    }

    public static String concat(String a, String b) {
        return a + b;
    }

    public static String digits(BigDecimal whole) {
        return at(round(whole, 0), BigDecimal::toPlainString);
    }

    public static BigDecimal length(String text) {
        return BigDecimal.valueOf(text.codePointCount(0, text.length()));
    }

    public static String toLowerCase(String text) {
        return text == null ? null : text.toLowerCase(Locale.ROOT);
    }

    public static String toUpperCase(String text) {
        return text == null ? null : text.toUpperCase(Locale.ROOT);
    }

    /** Spaces only, as in SQL. */
    public static String trim(String text) {
        return text == null ? null : text.replaceAll("^ +|(?<! ) +\\z", "");
    }

    public static Boolean includes(String text, String part) {
        return text.contains(part);
    }

    public static Boolean startsWith(String text, String part) {
        return text.startsWith(part);
    }

    public static Boolean endsWith(String text, String part) {
        return text.endsWith(part);
    }

    /** The generator has checked the types. A bound on them is more than Java can infer through nested calls. */
    @SuppressWarnings("unchecked")
    private static int compare(Object a, Object b) {
        return ((Comparable<Object>) a).compareTo(b);
    }

    private static BigDecimal unlessZero(BigDecimal value) {
        return value == null || value.signum() == 0 ? null : value;
    }

    private static <T, R> R both(T a, T b, BiFunction<T, T, R> operation) {
        return a == null || b == null ? null : operation.apply(a, b);
    }
}
