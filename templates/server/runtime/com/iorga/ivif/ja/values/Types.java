package com.iorga.ivif.ja.values;

import static com.iorga.ivif.ja.Words.later;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.values.ValueType.Matching;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.function.Function;

/** The types of a model's fields. */
public final class Types {

    private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;
    private static final int MAX_SAFE_DIGITS = 15;
    /** More than any column holds. It keeps 1e999999999 from ever being written out. */
    private static final int MAX_DIGITS = 400;

    public static final ValueType STRING = new ScalarType<>(String.class, Matching.TEXT, later("must be text"),
            text -> isStorable(text) ? text : null, text -> text);

    public static final ValueType CHARACTER = new ScalarType<>(Character.class, Matching.TEXT, later("must be one character"),
            text -> text.length() == 1 && isStorable(text) ? text.charAt(0) : null, String::valueOf);

    public static final ValueType BOOLEAN = new ScalarType<>(Boolean.class, Matching.EXACT, later("must be true or false"),
            text -> text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : null, value -> value);

    public static final ValueType INTEGER = number(Integer.class, later("must be a whole number between -2147483648 and 2147483647"),
            BigDecimal::intValueExact, value -> value);

    public static final ValueType LONG = number(Long.class, later("must be a whole number of at most 18 digits"),
            BigDecimal::longValueExact,
            value -> value >= -MAX_SAFE_INTEGER && value <= MAX_SAFE_INTEGER ? value : value.toString());

    public static final ValueType DECIMAL = number(BigDecimal.class, later("must be a number"), Types::plain,
            value -> plain(value).precision() <= MAX_SAFE_DIGITS ? plain(value) : plain(value).toPlainString());

    public static final ValueType FLOAT = number(Float.class, later("must be a number"),
            value -> isWithin(value, value.floatValue()) ? value.floatValue() : null, value -> value);

    public static final ValueType DOUBLE = number(Double.class, later("must be a number"),
            value -> isWithin(value, value.doubleValue()) ? value.doubleValue() : null, value -> value);

    /** With a time and a zone attached, it is still the day as written. */
    public static final ValueType DATE = new ScalarType<>(LocalDate.class, Matching.RANGE, later("must be a date"),
            text -> storable(LocalDate.from(parseDateTime(text))), LocalDate::toString);

    public static final ValueType TIME = new ScalarType<>(LocalTime.class, Matching.RANGE, later("must be a time"),
            text -> LocalTime.parse(text).truncatedTo(ChronoUnit.SECONDS),
            time -> DateTimeFormatter.ISO_LOCAL_TIME.format(time.truncatedTo(ChronoUnit.SECONDS)));

    /** Without a zone, it is taken to be UTC. */
    public static final ValueType DATETIME = new ScalarType<>(Instant.class, Matching.RANGE, later("must be a date and time"),
            Types::parseInstant, Instant::toString);

    public static final ValueType UUID = new ScalarType<>(java.util.UUID.class, Matching.EXACT, later("must be a UUID"),
            text -> text.length() == 36 ? java.util.UUID.fromString(text) : null, String::valueOf);

    public static final ValueType BINARY = new BinaryType();

    private Types() {}

    public static <S extends Enum<S> & Coded<?>> ValueType selection(Class<S> type) {
        S[] options = type.getEnumConstants();
        return new ScalarType<S>(type, Matching.EXACT, later("must be one of the options"), text -> Coded.find(options, text),
                option -> option.getValue());
    }

    /** The values of a selection, as the plain numbers or texts that they are stored as. */
    public static ValueType choices(ValueType plain, Coded<?>[] options) {
        return new Choices(plain, List.of(options));
    }

    /** An empty text is stored as no value, so that it is not a duplicate of another, and "required" means something. */
    public static boolean isEmptyText(ValueType type, JsonNode json) {
        return type.matching() == Matching.TEXT && json.isTextual() && json.asText().isEmpty();
    }

    /** PostgreSQL cannot store a NUL, and the drivers make a "?" of half a surrogate pair. */
    private static boolean isStorable(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
    }

    /** A number that is too large for its type would become infinity, and one that is too small zero. */
    private static boolean isWithin(BigDecimal exact, double nearest) {
        return Double.isFinite(nearest) && (nearest != 0 || exact.signum() == 0);
    }

    private static <T> ValueType number(Class<T> type, String expectation, Function<BigDecimal, T> narrow,
            Function<T, Object> writer) {
        return new ScalarType<>(type, Matching.RANGE, expectation, text -> {
            BigDecimal value = text.length() <= MAX_DIGITS ? new BigDecimal(text.trim()) : null;
            return value == null || Math.abs((long) value.scale()) > MAX_DIGITS ? null : narrow.apply(value);
        }, writer);
    }

    /** No trailing zeros, and no exponent. */
    private static BigDecimal plain(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }

    private static TemporalAccessor parseDateTime(String text) {
        if (text.indexOf('T') < 0) {
            return LocalDate.parse(text).atStartOfDay();
        }
        return DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
    }

    private static Instant parseInstant(String text) {
        TemporalAccessor parsed = parseDateTime(text);
        Instant instant = parsed instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(parsed);
        return storable(LocalDate.ofInstant(instant, ZoneOffset.UTC)) == null ? null : instant.truncatedTo(ChronoUnit.MICROS);
    }

    private static LocalDate storable(LocalDate day) {
        return day.getYear() >= 1 && day.getYear() <= 9999 ? day : null;
    }
}
