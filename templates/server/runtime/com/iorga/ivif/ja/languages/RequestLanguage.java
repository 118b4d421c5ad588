package com.iorga.ivif.ja.languages;

import com.iorga.ivif.ja.Beans;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.RequestScoped;
import java.util.Locale;
import java.util.Optional;

/** The language in which the current request is answered. */
@RequestScoped
public class RequestLanguage {

    private Locale language;

    static Optional<Locale> current() {
        try {
            return Beans.get(RequestLanguage.class).get();
        } catch (ContextNotActiveException outsideRequests) {
            return Optional.empty();
        }
    }

    public Optional<Locale> get() {
        return Optional.ofNullable(language);
    }

    public void set(Locale chosen) {
        language = chosen;
    }
}
