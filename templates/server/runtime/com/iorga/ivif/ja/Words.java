package com.iorga.ivif.ja;

import java.util.Locale;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Texts in the language of the request. Without {@code <languages>}, and for a request that names none, they stay as they are. */
public final class Words {

    /** The languages of a project that has several. */
    public interface Translator {

        /** Null outside a request, and for one that names no language. */
        Locale language();

        /** Null where there is no translation. */
        String find(Locale language, String key);
    }

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Translator TRANSLATOR = ServiceLoader.load(Translator.class, Words.class.getClassLoader()).findFirst().orElse(null);

    private Words() {}

    /** A text of the runtime. The English is its key, so it must be a literal: {@code t("There is no {0}.", name)}. */
    public static String t(String english, Object... values) {
        String text = model(english, english);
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
        boolean isOne = count == 1 || (count == 0 && language().getLanguage().equals("fr"));
        return t(isOne ? one : other, all);
    }

    /** A text of the model, by its key in the files of translations. */
    public static String model(String key, String untranslated) {
        Locale language = TRANSLATOR == null || key == null ? null : TRANSLATOR.language();
        String text = language == null ? null : TRANSLATOR.find(language, key);
        return text == null ? untranslated : text;
    }

    public static Locale language() {
        Locale language = TRANSLATOR == null ? null : TRANSLATOR.language();
        return language == null ? Locale.ENGLISH : language;
    }
}
