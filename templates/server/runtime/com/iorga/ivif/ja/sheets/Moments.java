package com.iorga.ivif.ja.sheets;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates and times as people write them. */
public final class Moments {

    /** A date, with the time and the offset from UTC that follow it. Without a time it is midnight. */
    public record Moment(LocalDateTime local, ZoneOffset offset) {

        public Instant in(ZoneId zone) {
            return local.atZone(offset == null ? zone : offset).toInstant();
        }
    }

    private static final String CLOCK = "(?<hour>\\d{1,2})(?:(?::| ?h ?)(?<minute>\\d\\d)"
            + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?|(?= ?[ap]))"
            + "(?: ?(?<half>[ap])\\.? ?m\\.?| uhr)?";
    private static final Pattern TIME = Pattern.compile(CLOCK);
    private static final Pattern DAY_AND_TIME = Pattern.compile("(?<day>.+?)(?:t|,? (?:at |um |à )?)" + CLOCK
            + " ?(?<utc>z|utc|gmt)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/.]?)(\\d{1,2})\\2(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final Pattern NAMED = Pattern.compile("(?:\\p{L}+\\.?,? )??(?:"
            + "(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?(?: de |[ -])?(?<month>\\p{L}+)\\.?"
            + "|(?<first>\\p{L}+)\\.? (?<then>\\d{1,2})(?:st|nd|rd|th)?)(?: de |,? |-)(?<year>\\d{4}|\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[1-9]\\d{4}([.,]\\d{1,12})?");
    private static final Map<String, Month> MONTHS = monthNames();
    private static final int LONGEST = 100;

    private Moments() {}

    /** What the text means with the day first, and with the month first. It has only the readings that work. */
    public static Map<Convention, Moment> readingsOf(String text) {
        Map<Convention, Moment> readings = new EnumMap<>(Convention.class);
        String plain = text.length() > LONGEST ? "" : Spelling.caseless(text);
        for (Convention order : List.of(Convention.DMY, Convention.MDY)) {
            Optional.ofNullable(momentOf(plain, order)).ifPresent(moment -> readings.put(order, moment));
        }
        return readings;
    }

    /** Null if it is none. */
    public static LocalTime timeOf(String text) {
        Matcher clock = TIME.matcher(Spelling.caseless(text));
        try {
            return clock.matches() ? timeIn(clock) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static Moment momentOf(String text, Convention order) {
        if (SERIAL.matcher(text).matches()) {
            return new Moment(Serials.momentOf(new BigDecimal(text.replace(',', '.')), false), null);
        }
        Matcher parts = DAY_AND_TIME.matcher(text);
        try {
            if (!parts.matches()) {
                return new Moment(dayOf(text, order).atStartOfDay(), null);
            }
            ZoneOffset offset = parts.group("offset") != null ? ZoneOffset.of(parts.group("offset"))
                    : parts.group("utc") != null ? ZoneOffset.UTC : null;
            return new Moment(dayOf(parts.group("day"), order).atTime(timeIn(parts)), offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static LocalDate dayOf(String text, Convention order) {
        Matcher parts = YEAR_FIRST.matcher(text);
        if (parts.matches() && (!parts.group(2).isEmpty() || text.length() == 8)) {
            return day(parts.group(1), Integer.parseInt(parts.group(3)), parts.group(4));
        }
        // 26-03-25 could also begin with its year.
        if (parts.usePattern(YEAR_LAST).matches() && (!parts.group(2).equals("-") || parts.group(4).length() == 4)) {
            // No country puts the month first and writes points.
            boolean isDayFirst = order == Convention.DMY || parts.group(2).equals(".");
            return day(parts.group(4), Integer.parseInt(parts.group(isDayFirst ? 3 : 1)),
                    parts.group(isDayFirst ? 1 : 3));
        }
        if (parts.usePattern(NAMED).matches()) {
            boolean isDayFirst = parts.group("day") != null;
            Month month = MONTHS.get(Spelling.bare(parts.group(isDayFirst ? "month" : "first")));
            if (month != null) {
                return day(parts.group("year"), month.getValue(), parts.group(isDayFirst ? "day" : "then"));
            }
        }
        throw new DateTimeException(text);
    }

    private static LocalDate day(String year, int month, String day) {
        int number = Integer.parseInt(year);
        int century = year.length() > 2 ? 0 : number < 50 ? 2000 : 1900;
        return LocalDate.of(century + number, month, Integer.parseInt(day));
    }

    private static LocalTime timeIn(Matcher clock) {
        Function<String, Integer> part = name -> Integer.parseInt(Objects.toString(clock.group(name), "0"));
        int hour = part.apply("hour");
        if (clock.group("half") != null && hour <= 12) {
            hour = hour % 12 + (clock.group("half").equals("p") ? 12 : 0);
        }
        int nanos = Integer.parseInt((Objects.toString(clock.group("fraction"), "") + "000000000").substring(0, 9));
        return LocalTime.of(hour, part.apply("minute"), part.apply("second"), nanos);
    }

    private static Map<String, Month> monthNames() {
        Map<String, Month> names = new HashMap<>(Map.of("mrz", Month.MARCH, "sept", Month.SEPTEMBER));
        for (String language : List.of("en", "de", "de-AT", "fr", "es")) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE).forEach(style ->
                        names.put(Spelling.bare(month.getDisplayName(style, Locale.forLanguageTag(language))), month));
            }
        }
        return names;
    }
}
