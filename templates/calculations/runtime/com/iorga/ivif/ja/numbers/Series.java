package com.iorga.ivif.ja.numbers;

import java.time.Year;
import java.util.regex.Pattern;

/** The numbers of one pattern in one year. The year is 0 where the pattern has none. */
record Series(String prefix, int digits, String suffix, int year) {

    private static final String YEAR = "{year}";
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");

    static Series current(Numbered numbered) {
        int year = (numbered.prefix() + numbered.suffix()).contains(YEAR) ? Year.now().getValue() : 0;
        return new Series(numbered.prefix().replace(YEAR, String.valueOf(year)), numbered.digits(),
                numbered.suffix().replace(YEAR, String.valueOf(year)), year);
    }

    String textOf(long number) {
        String written = Long.toString(number);
        return prefix + "0".repeat(Math.max(0, digits - written.length())) + written + suffix;
    }

    /** Null for a text that is not of this series. */
    Long numberIn(String text) {
        int end = text.length() - suffix.length();
        boolean fits = end > prefix.length() && text.startsWith(prefix) && text.endsWith(suffix)
                && NUMBER.matcher(text).region(prefix.length(), end).matches();
        return fits ? Long.valueOf(text.substring(prefix.length(), end)) : null;
    }

    /** For {@code like}, with {@code !} as its escape. */
    String wildcard() {
        return prefix.replaceAll("[!%_]", "!$0") + "%" + suffix.replaceAll("[!%_]", "!$0");
    }
}
