package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.Words;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The texts of the resource bundles, in the language that the user has chosen, or that the browser asks for. */
@RequestScoped
public class Texts {

    @Inject
    Routes routes;

    private List<Locale> preferred = List.of();

    public static String get(String key) {
        return Beans.get(Texts.class).find(key);
    }

    void prefer(List<Locale> locales) {
        preferred = Words.requested().map(List::of).orElse(locales);
    }

    /** Tries each preferred language, in its own region and then in any; then the plain bundle; then any at all. */
    String find(String key) {
        Map<String, Map<String, String>> bundles = routes.texts();
        List<String> known = bundles.keySet().stream().sorted().toList();
        List<String> order = new ArrayList<>();
        for (Locale locale : preferred) {
            order.add(locale.toLanguageTag());
            known.stream().filter(tag -> Locale.forLanguageTag(tag).getLanguage().equals(locale.getLanguage())).forEach(order::add);
        }
        order.addAll(known);
        return order.stream().map(tag -> bundles.getOrDefault(tag, Map.of()).get(key)).filter(Objects::nonNull).findFirst().orElse(key);
    }
}
