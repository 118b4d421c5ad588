package com.iorga.ivif.ja.sheets;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them, with separators of thousands, a currency or a percent sign. */
public final class Numerals {

    private static final Pattern PLAIN = Pattern.compile("-?\\d{1,18}");
    private static final String UNIT = "(?: ?(?:[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|Fr\\.|kr\\.?|zł|Kč) ?)?";
    private static final Pattern WRITTEN = Pattern.compile("(?<before>[-+(]?) ?" + UNIT + "(?<inner>[-+(]?)"
            + "(?<digits>[\\d.,](?:[\\d.,' ]*\\d)?)(?:[.,]-{1,2}(?=[^-]|$))?(?<exponent>[eE][-+]?\\d{1,3})?"
            + "(?<percent> ?%)?" + UNIT + "(?<after>[-)]?)");
    private static final Pattern WITH_POINT = patternOf("[, ']", "\\.");
    private static final Pattern WITH_COMMA = patternOf("[. ']", ",");
    private static final int LONGEST = 450;

    private Numerals() {}

    /** What the text means with a decimal point, and with a decimal comma. It has only the readings that work. */
    public static Map<Convention, BigDecimal> readingsOf(String text) {
        if (PLAIN.matcher(text).matches()) {
            BigDecimal number = new BigDecimal(text);
            return Map.of(Convention.POINT, number, Convention.COMMA, number);
        }
        Map<Convention, BigDecimal> readings = new EnumMap<>(Convention.class);
        Matcher parts = WRITTEN.matcher(Spelling.spaced(text).replace('−', '-').replace('–', '-').replace('’', '\''));
        if (text.length() > LONGEST || !parts.matches()) {
            return readings;
        }
        String sign = parts.group("before") + parts.group("inner") + parts.group("after");
        if (sign.matches("[-+]?|\\(\\)")) {
            read(parts, WITH_POINT, sign).ifPresent(number -> readings.put(Convention.POINT, number));
            read(parts, WITH_COMMA, sign).ifPresent(number -> readings.put(Convention.COMMA, number));
        }
        return readings;
    }

    private static Optional<BigDecimal> read(Matcher parts, Pattern convention, String sign) {
        Matcher digits = convention.matcher(parts.group("digits"));
        String exponent = Objects.toString(parts.group("exponent"), "");
        if (!digits.matches() || (!exponent.isEmpty() && digits.group("grouping") != null)) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal("0" + digits.group("whole").replaceAll("\\D", "") + "."
                + Objects.toString(digits.group("fraction"), "") + exponent);
        number = parts.group("percent") == null ? number : number.movePointLeft(2);
        return Optional.of(sign.isEmpty() || sign.equals("+") ? number : number.negate());
    }

    /** In India, all groups but the last have two digits. */
    private static Pattern patternOf(String grouping, String decimal) {
        return Pattern.compile("(?<whole>\\d*|[1-9]\\d{0,2}(?<grouping>" + grouping + ")"
                + "(?:(?:\\d{3}\\k<grouping>)*|(?:\\d{2}\\k<grouping>)*)\\d{3})(?:" + decimal + "(?<fraction>\\d+))?");
    }
}
