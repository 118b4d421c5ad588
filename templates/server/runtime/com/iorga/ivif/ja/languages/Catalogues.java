package com.iorga.ivif.ja.languages;

import com.iorga.ivif.ja.Words;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The project's languages, and the runtime's texts in each. A language is read when it is first asked for. */
public class Catalogues implements Words.Translator {

    /** The first is that of the model. */
    static final List<Locale> LANGUAGES =
            Arrays.stream(read("index").getProperty("languages").split(" ")).map(Locale::forLanguageTag).toList();

    private final Map<Locale, Properties> texts = new ConcurrentHashMap<>();

    @Override
    public Optional<Locale> requested() {
        return RequestLanguage.current();
    }

    @Override
    public Optional<String> find(Locale language, String english) {
        Properties catalogue = texts.computeIfAbsent(language, each -> read(each.toLanguageTag()));
        return Optional.ofNullable(catalogue.getProperty(english));
    }

    private static Properties read(String name) {
        String path = "META-INF/ivif/languages/" + name + ".properties";
        ClassLoader loader = Catalogues.class.getClassLoader();
        try (Reader reader = new InputStreamReader(loader.getResourceAsStream(path), StandardCharsets.UTF_8)) {
            Properties properties = new Properties();
            properties.load(reader);
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
