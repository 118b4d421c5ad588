package com.iorga.ivif.ja.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** JavaScript's operators, so that a condition of the model gives here what it gives in the browser. */
public final class Js {

    public static final Object UNDEFINED = new Object();

    private Js() {}

    public static boolean truthy(Object value) {
        if (value instanceof Number || value instanceof Boolean) {
            return number(value) != 0 && !Double.isNaN(number(value));
        }
        return !isNullish(value) && !"".equals(value);
    }

    public static boolean strictlyEqual(Object a, Object b) {
        if (a instanceof Number && b instanceof Number) {
            return number(a) == number(b);
        }
        return a == null ? b == null : a.equals(b);
    }

    public static boolean looselyEqual(Object a, Object b) {
        if (isNullish(a) || isNullish(b)) {
            return isNullish(a) && isNullish(b);
        }
        return a instanceof String && b instanceof String ? a.equals(b) : number(a) == number(b);
    }

    /** Below, at or above zero. NaN, which fails every comparison, when the two have no order. */
    public static double compare(Object a, Object b) {
        return a instanceof String left && b instanceof String right ? left.compareTo(right) : number(a) - number(b);
    }

    public static Object plus(Object a, Object b) {
        return a instanceof String || b instanceof String ? text(a) + text(b) : (Object) (number(a) + number(b));
    }

    public static Object and(Object a, Object b) {
        return truthy(a) ? b : a;
    }

    public static Object or(Object a, Object b) {
        return truthy(a) ? a : b;
    }

    public static Object coalesce(Object a, Object b) {
        return isNullish(a) ? b : a;
    }

    public static Object choose(Object test, Object whenTrue, Object whenFalse) {
        return truthy(test) ? whenTrue : whenFalse;
    }

    public static double number(Object value) {
        if (value instanceof Number || value instanceof String) {
            String text = value.toString().strip();
            return text.isEmpty() ? 0 : text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|-?Infinity") ? Double.parseDouble(text) : Double.NaN;
        }
        return value == null || Boolean.FALSE.equals(value) ? 0 : Boolean.TRUE.equals(value) ? 1 : Double.NaN;
    }

    public static Object array(Object... items) {
        return Arrays.asList(items);
    }

    public static Object length(Object value) {
        return value instanceof String text ? (Object) text.length() : value instanceof List<?> list ? (Object) list.size() : UNDEFINED;
    }

    public static Object indexOf(Object container, Object sought) {
        if (container instanceof List<?> list) {
            return list.stream().map(item -> strictlyEqual(item, sought)).toList().indexOf(true);
        }
        return container instanceof String text ? text.indexOf(text(sought)) : UNDEFINED;
    }

    public static Object includes(Object container, Object sought) {
        return indexOf(container, sought) instanceof Integer index ? index >= 0 : UNDEFINED;
    }

    public static Object startsWith(Object value, Object prefix) {
        return value instanceof String text ? text.startsWith(text(prefix)) : UNDEFINED;
    }

    public static Object endsWith(Object value, Object suffix) {
        return value instanceof String text ? text.endsWith(text(suffix)) : UNDEFINED;
    }

    public static Object toLowerCase(Object value) {
        return value instanceof String text ? text.toLowerCase(Locale.ROOT) : UNDEFINED;
    }

    public static Object toUpperCase(Object value) {
        return value instanceof String text ? text.toUpperCase(Locale.ROOT) : UNDEFINED;
    }

    public static Object trim(Object value) {
        return value instanceof String text ? text.strip() : UNDEFINED;
    }

    private static boolean isNullish(Object value) {
        return value == null || value == UNDEFINED;
    }

    private static String text(Object value) {
        if (value instanceof Number && Double.isFinite(number(value))) {
            return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
        }
        return value == UNDEFINED ? "undefined" : String.valueOf(value);
    }
}
