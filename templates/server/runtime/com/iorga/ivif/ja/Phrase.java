package com.iorga.ivif.ja;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A text of the model, with its translations by language. */
public record Phrase(String original, Map<String, String> translations) {

    /** As in {@code Phrase.of("Due on", "de", "Fällig am", "fr", "Échéance")}. */
    public static Phrase of(String original, String... languagesAndTexts) {
        Map<String, String> translations = new LinkedHashMap<>();
        for (int at = 0; at < languagesAndTexts.length; at += 2) {
            translations.put(languagesAndTexts[at], languagesAndTexts[at + 1]);
        }
        return new Phrase(original, translations);
    }

    /** In the language of the request. */
    public String text() {
        return translations.isEmpty() ? original
                : Words.requested().map(language -> translations.get(language.toLanguageTag())).orElse(original);
    }

    public List<String> all() {
        return Stream.concat(Stream.of(original), translations.values().stream()).distinct().toList();
    }
}
