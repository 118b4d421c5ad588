package com.iorga.ivif.ja.sheets;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Texts as they are compared, when people have typed them. */
public final class Spelling {

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern ORNAMENTS = Pattern.compile("[\\p{M}\\p{P}\\p{Z}\\s]+");

    private Spelling() {}

    /** Also without spaces that do not break, or have no width. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Trimmed, and with one plain space for each run of any. */
    public static String spaced(String text) {
        return SPACES.matcher(trimmed(text)).replaceAll(" ");
    }

    /** The same for names that differ only in case and spacing. */
    public static String caseless(String text) {
        return Normalizer.normalize(spaced(text), Normalizer.Form.NFC).toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    /** The same also whatever their accents and punctuation, as "Due on", "due_on" and "dueOn" are. */
    public static String bare(String text) {
        String bare = ORNAMENTS.matcher(Normalizer.normalize(caseless(text), Normalizer.Form.NFD)).replaceAll("");
        return bare.isEmpty() ? caseless(text) : bare;
    }

    /** Those with this very name, or else with one that differs as little as possible. */
    public static <T> List<T> named(String text, List<T> things, Function<T, List<String>> namesOf) {
        for (UnaryOperator<String> form : List.<UnaryOperator<String>>of(
                Spelling::trimmed, Spelling::caseless, Spelling::bare)) {
            String wanted = form.apply(text);
            List<T> found = things.stream()
                    .filter(thing -> namesOf.apply(thing).stream().map(form).anyMatch(wanted::equals)).toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character) || character == '\u200B'
                || character == '\uFEFF';
    }
}
