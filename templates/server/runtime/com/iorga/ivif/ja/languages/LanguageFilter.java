package com.iorga.ivif.ja.languages;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the language of a request. The screens send theirs in a cookie, since a download link can set no header. */
@Provider
@PreMatching
public class LanguageFilter implements ContainerRequestFilter {

    private static final String COOKIE = "ivif-language";

    @Inject
    RequestLanguage language;

    @Override
    public void filter(ContainerRequestContext request) {
        Cookie cookie = request.getCookies().get(COOKIE);
        String accepted = request.getHeaderString(HttpHeaders.ACCEPT_LANGUAGE);
        Stream.of(cookie == null ? null : cookie.getValue(), accepted)
                .flatMap(wishes -> bestOf(wishes, Catalogues.LANGUAGES).stream())
                .findFirst()
                .ifPresent(language::set);
    }

    /** Tries each wish in its own region, and then in any. */
    static Optional<Locale> bestOf(String wishes, List<Locale> offered) {
        return rangesIn(wishes).stream()
                .filter(range -> range.getWeight() > 0)
                .map(range -> Locale.forLanguageTag(range.getRange()))
                .flatMap(wish -> Stream.concat(offered.stream().filter(wish::equals),
                        offered.stream().filter(each -> each.getLanguage().equals(wish.getLanguage()))))
                .findFirst();
    }

    /** A header that cannot be read is no reason to refuse the request. */
    private static List<Locale.LanguageRange> rangesIn(String wishes) {
        try {
            return wishes == null ? List.of() : Locale.LanguageRange.parse(wishes);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return List.of();
        }
    }
}
