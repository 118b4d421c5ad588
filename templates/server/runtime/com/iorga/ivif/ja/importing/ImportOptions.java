package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.sheets.Convention;
import jakarta.ws.rs.core.MultivaluedMap;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What the parameters of an import say. Each that is null is worked out from the file.
 *
 * @param columns the fields that the file's columns go to: a list by position, or an object by heading
 * @param headerRow 0 for a file without a header
 */
public record ImportOptions(boolean isPreview, String updateBy, JsonNode columns, String sheet, Integer headerRow,
        Convention decimal, Convention dates, ZoneId zone, Charset encoding, Character separator) {

    private static final Set<String> NAMES = Set.of("preview", "updateBy", "columns", "sheet", "headerRow", "decimal",
            "dates", "zone", "encoding", "separator", "filter");

    /** A misspelt parameter is refused, lest what was meant as a preview be stored. */
    public static ImportOptions of(MultivaluedMap<String, String> given) {
        for (String name : given.keySet()) {
            if (!NAMES.contains(name) && !name.isEmpty()) {
                throw new Problem(400, t("An import has no parameter \"{0}\".", name));
            }
        }
        UnaryOperator<String> parameters = given::getFirst;
        Boolean preview = read(parameters, "preview", Map.of("true", true, "false", false)::get);
        return new ImportOptions(
                preview == null ? given.containsKey("preview") : preview,
                read(parameters, "updateBy", text -> text),
                read(parameters, "columns", text -> Json.parse(text).isContainerNode() ? Json.parse(text) : null),
                read(parameters, "sheet", text -> text),
                read(parameters, "headerRow", text -> text.matches("\\d{1,3}") ? Integer.valueOf(text) : null),
                read(parameters, "decimal", Map.of("point", Convention.POINT, "comma", Convention.COMMA)::get),
                read(parameters, "dates", Map.of("dmy", Convention.DMY, "mdy", Convention.MDY)::get),
                zoneOf(parameters.apply("zone")),
                read(parameters, "encoding", Charset::forName),
                read(parameters, "separator", ImportOptions::separatorOf));
    }

    /** UTC for null. */
    public static ZoneId zoneOf(String name) {
        return Objects.requireNonNullElse(read(any -> name, "zone", ZoneId::of), ZoneOffset.UTC);
    }

    public static Problem wrong(String parameter, String value) {
        return new Problem(400, t("The parameter \"{0}\" cannot be \"{1}\".", parameter, value));
    }

    private static Character separatorOf(String text) {
        return text.equals("tab") ? Character.valueOf('\t') : text.matches("[^\"\\r\\n]") ? text.charAt(0) : null;
    }

    private static <T> T read(UnaryOperator<String> parameters, String name, Function<String, T> parser) {
        String text = parameters.apply(name);
        if (text == null || text.isEmpty()) {
            return null;
        }
        try {
            return Optional.ofNullable(parser.apply(text)).orElseThrow(IllegalArgumentException::new);
        } catch (IllegalArgumentException | DateTimeException | Problem e) {
            throw wrong(name, text);
        }
    }
}
