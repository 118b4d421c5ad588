package com.iorga.ivif.ja;

import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The runtime's texts in the language of the request. For a request that names none, they are English. */
public final class Words {

    /** Only a project with {@code <languages>} has one. */
    public interface Translator {

        /** Empty outside a request, and for one that names no language. */
        Optional<Locale> requested();

        Optional<String> find(Locale language, String english);
    }

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Optional<Translator> TRANSLATOR =
            ServiceLoader.load(Translator.class, Words.class.getClassLoader()).findFirst();

    private Words() {}

    /** The English is the key, so it must be a literal: {@code t("There is no such {0}.", name)}. */
    public static String t(String english, Object... values) {
        String text = requested().flatMap(language -> TRANSLATOR.orElseThrow().find(language, english)).orElse(english);
        return values.length == 0 ? text : PLACEHOLDER.matcher(text).replaceAll(found -> {
            int index = Integer.parseInt(found.group(1));
            return Matcher.quoteReplacement(index < values.length ? String.valueOf(values[index]) : found.group());
        });
    }

    /** The same, for a text that depends on a count. That is {@code {0}}, and the other values follow it. */
    public static String plural(long count, String one, String other, Object... values) {
        Object[] all = new Object[values.length + 1];
        all[0] = count;
        System.arraycopy(values, 0, all, 1, values.length);
        boolean isOne = count == 1 || count == 0 && language().getLanguage().equals("fr");
        return t(isOne ? one : other, all);
    }

    /** Marks a text that is written before there is a request, and given to {@link #t} during one. */
    public static String later(String english) {
        return english;
    }

    /** The one of the project's languages that suits the request. */
    public static Optional<Locale> requested() {
        return TRANSLATOR.flatMap(Translator::requested);
    }

    public static Locale language() {
        return requested().orElse(Locale.ENGLISH);
    }
}
