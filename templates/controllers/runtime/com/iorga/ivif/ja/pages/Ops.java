package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.view.Properties;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;

/** ISML's operators and built-in methods. A missing number counts as 0, a missing text or collection as empty. */
public final class Ops {

    private Ops() {}

    /** The record itself, not Hibernate's stand-in for it, which is of no subclass. */
    public static Object plain(Object value) {
        return Hibernate.unproxy(value);
    }

    @SuppressWarnings("unchecked")
    public static <T> T cast(Object value) {
        return (T) plain(value);
    }

    /** In a page, an attribute of nothing is nothing. */
    public static <O, T> T at(O owner, Function<O, T> getter) {
        return owner == null ? null : getter.apply(owner);
    }

    public static boolean isTrue(Boolean value) {
        return Boolean.TRUE.equals(value);
    }

    public static boolean equal(Object a, Object b) {
        return a instanceof Number && b instanceof Number ? compare(a, b) == 0 : Objects.equals(plain(a), plain(b));
    }

    @SuppressWarnings("unchecked")
    public static int compare(Object a, Object b) {
        if (a instanceof Number || b instanceof Number) {
            return decimal(a).compareTo(decimal(b));
        }
        return a == null || b == null ? Boolean.compare(a != null, b != null) : ((Comparable<Object>) a).compareTo(b);
    }

    public static Number number(Number value) {
        return value == null ? Integer.valueOf(0) : value;
    }

    public static BigDecimal decimal(Object value) {
        return value == null ? BigDecimal.ZERO : new BigDecimal(value.toString());
    }

    public static BigDecimal divide(BigDecimal a, BigDecimal b) {
        return a.divide(b, MathContext.DECIMAL128);
    }

    public static Integer toInteger(Object value) {
        return value == null ? null : Math.toIntExact(((Number) value).longValue());
    }

    public static Long toLong(Object value) {
        return value == null ? null : ((Number) value).longValue();
    }

    public static Float toFloat(Object value) {
        return value == null ? null : ((Number) value).floatValue();
    }

    public static Double toDouble(Object value) {
        return value == null ? null : ((Number) value).doubleValue();
    }

    public static BigDecimal toDecimal(Object value) {
        return value == null ? null : decimal(value);
    }

    public static String toText(Object value) {
        return value == null ? null : text(value);
    }

    /** A value as a person reads it: a record by its display name, an option by its title. */
    public static String text(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Ops::text).collect(Collectors.joining(", "));
        }
        if (value instanceof Coded<?> option) {
            return option.phrase().text();
        }
        if (value != null && Properties.isEmbedded(value)) {
            return text(partsOf(value).stream().filter(Objects::nonNull).toList());
        }
        return Entities.isEntity(value) ? Sight.current().nameOf(value) : Objects.toString(value, "");
    }

    /** An embedded value is copied into and out of its record, so that only saving the record stores a change of it. */
    public static <T> T copy(T value) {
        if (value == null || !Properties.isEmbedded(value)) {
            return value;
        }
        Object copy = Properties.create(value.getClass());
        Attributes.of(value).forEach(part -> Properties.set(copy, part.getName(), Properties.get(value, part.getName())));
        return cast(copy);
    }

    private static List<Object> partsOf(Object embedded) {
        return Attributes.of(embedded).stream().map(part -> Properties.get(embedded, part.getName())).toList();
    }

    /** A copy, so that the body of a loop may change the collection. */
    public static <T> List<T> each(Collection<T> items) {
        return items == null ? List.of() : new ArrayList<>(items);
    }

    public static Integer size(Object value) {
        return value instanceof Collection<?> items ? items.size() : value instanceof Map<?, ?> map ? map.size() : text(value).length();
    }

    public static Integer length(String text) {
        return size(text);
    }

    public static Boolean isEmpty(Object value) {
        return size(value) == 0;
    }

    public static Boolean contains(Object container, Object sought) {
        return container instanceof Collection<?> items ? items.stream().anyMatch(item -> equal(item, sought)) : text(container).contains(text(sought));
    }

    /** Null outside the collection. */
    public static <T> T get(Collection<T> items, Integer index) {
        List<T> list = items instanceof List<T> given ? given : each(items);
        return index == null || index < 0 || index >= list.size() ? null : list.get(index);
    }

    public static <T> void add(Collection<T> items, T item) {
        items.add(item);
    }

    public static <T> void push(Collection<T> items, T item) {
        items.add(item);
    }

    public static <T> void addAll(Collection<T> items, Collection<T> more) {
        items.addAll(each(more));
    }

    public static <T> void remove(Collection<T> items, T item) {
        each(items).stream().filter(other -> equal(other, item)).findFirst().ifPresent(items::remove);
    }

    public static void clear(Collection<?> items) {
        items.clear();
    }

    /** Takes the last item, or null. */
    public static <T> T pop(Collection<T> items) {
        return take(items, items.size() - 1);
    }

    /** Takes the first item, or null. */
    public static <T> T poll(Collection<T> items) {
        return take(items, 0);
    }

    public static <K, V> V get(Map<K, V> map, K key) {
        return map == null ? null : map.get(key);
    }

    public static <K> Boolean containsKey(Map<K, ?> map, K key) {
        return map != null && map.containsKey(key);
    }

    public static <K, V> void put(Map<K, V> map, K key, V value) {
        map.put(key, value);
    }

    public static <K> void remove(Map<K, ?> map, K key) {
        map.remove(key);
    }

    public static <K> Collection<K> keys(Map<K, ?> map) {
        return each(map == null ? null : map.keySet());
    }

    public static <V> Collection<V> values(Map<?, V> map) {
        return each(map == null ? null : map.values());
    }

    public static Boolean startsWith(String text, String start) {
        return text(text).startsWith(text(start));
    }

    public static Boolean endsWith(String text, String end) {
        return text(text).endsWith(text(end));
    }

    public static String toLowerCase(String text) {
        return text(text).toLowerCase(Locale.ROOT);
    }

    public static String toUpperCase(String text) {
        return text(text).toUpperCase(Locale.ROOT);
    }

    public static String trim(String text) {
        return text(text).strip();
    }

    private static <T> T take(Collection<T> items, int index) {
        T item = get(items, index);
        if (items instanceof List<T> list && !list.isEmpty()) {
            list.remove(index);
        } else {
            items.remove(item);
        }
        return item;
    }
}
