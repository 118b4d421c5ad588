package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.iorga.ivif.ja.sheets.Cell;
import com.iorga.ivif.ja.sheets.Convention;
import com.iorga.ivif.ja.sheets.Moments;
import com.iorga.ivif.ja.sheets.Numerals;
import com.iorga.ivif.ja.sheets.Spelling;
import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the cells of one column as the values that a save takes. */
final class CellReader {

    private static final Set<String> YES = Set.of("true", "yes", "y", "t", "1", "x", "on", "✓", "✔",
            "wahr", "ja", "j", "vrai", "oui", "o", "verdadero", "si", "s");
    private static final Set<String> NO = Set.of("false", "no", "n", "f", "0", "off",
            "falsch", "nein", "faux", "non", "falso");
    /** How a spreadsheet saves a long number as CSV, after it has dropped the last digits. */
    private static final Pattern CUT_SHORT = Pattern.compile("-?\\d[.,]\\d{4,}[eE]\\+?\\d\\d");

    private final ImportField field;
    private final Convention convention;
    private final References references;
    private final ZoneId zone;
    private final boolean keepsSpaces;
    private final Map<String, String> knownOptions = new HashMap<>();

    /** The convention may be null, and so are the references for any other kind of field. */
    CellReader(ImportField field, Convention convention, References references, ZoneId zone, boolean isExport) {
        this.field = field;
        this.convention = convention;
        this.references = references;
        this.zone = zone;
        keepsSpaces = field.type().matching() == ValueType.Matching.TEXT && (isExport || field.isUnread());
    }

    static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    /** Throws {@link InvalidValue}. */
    JsonNode read(Cell cell) {
        if (keepsSpaces ? cell.text().isEmpty() : cell.isBlank()) {
            return NullNode.getInstance();
        }
        if (field.isClosed()) {
            // The save refuses it, whatever it is.
            return TextNode.valueOf(cell.text());
        }
        if (cell.isBroken()) {
            throw new InvalidValue(t("is an error, or a formula without a result"));
        }
        if (references != null) {
            return references.keyOf(cell.trimmed());
        }
        // What cannot be read stays as it is, for its type to say what is wrong with it.
        JsonNode value = TextNode.valueOf(valueOf(cell).map(String::valueOf).orElseGet(cell::trimmed));
        field.type().fromJson(value);
        return value;
    }

    private Optional<?> valueOf(Cell cell) {
        if (!field.type().options().isEmpty()) {
            return Optional.ofNullable(knownOptions.computeIfAbsent(cell.trimmed(), this::optionOf));
        }
        if (field.isNumber()) {
            return numberOf(cell);
        }
        if (field.hasDay()) {
            return momentOf(cell).map(moment -> field.type() == Types.DATE ? moment.local().toLocalDate()
                    : moment.in(zone));
        }
        if (field.type() == Types.TIME) {
            return Optional.ofNullable(cell.moment() == null ? Moments.timeOf(cell.text())
                    : cell.moment().toLocalTime().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS));
        }
        if (field.type() == Types.BOOLEAN) {
            String word = Spelling.caseless(cell.text()).replace('í', 'i');
            return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
        }
        return keepsSpaces ? Optional.of(cell.text()) : Optional.empty();
    }

    /** By its title, or else by its value. Null if there is none. */
    private String optionOf(String text) {
        List<Coded<?>> options = field.type().options();
        List<Coded<?>> found = Spelling.named(text, options, option -> option.phrase().all());
        Coded<?> withValue = Coded.find(options.toArray(Coded<?>[]::new), text);
        if (withValue != null && found.stream().noneMatch(option -> option.phrase().all().contains(text))) {
            return text;
        }
        found = !found.isEmpty() ? found : options.stream().filter(option -> Stream.of(option.getValue(), option)
                .map(name -> Spelling.caseless(name.toString())).anyMatch(Spelling.caseless(text)::equals)).toList();
        if (found.size() > 1) {
            throw new InvalidValue(t("is ambiguous: several options have this title"));
        }
        return found.isEmpty() ? null : found.get(0).getValue().toString();
    }

    private Optional<BigDecimal> numberOf(Cell cell) {
        Map<Convention, BigDecimal> readings = Numerals.readingsOf(cell.trimmed());
        if (cell.number() != null) {
            // A date has no reading, though it is stored as a number.
            return Optional.ofNullable(readings.get(Convention.POINT))
                    .map(shown -> field.type() == Types.DOUBLE ? cell.number() : shown);
        }
        if (field.isWhole() && CUT_SHORT.matcher(cell.trimmed()).matches()) {
            throw new InvalidValue(t("has lost its last digits in a spreadsheet"));
        }
        return chosen(readings, number -> !field.isWhole() || isWhole(number));
    }

    private Optional<Moments.Moment> momentOf(Cell cell) {
        if (cell.number() != null) {
            return Optional.ofNullable(cell.moment()).filter(moment -> cell.number().doubleValue() >= 1)
                    .map(moment -> new Moments.Moment(moment, cell.offset()));
        }
        return chosen(Moments.readingsOf(cell.text()), moment -> true);
    }

    /** A value that can be read in one way only is read so, whatever the others say. */
    private <T> Optional<T> chosen(Map<Convention, T> readings, Predicate<T> fits) {
        return convention != null && readings.containsKey(convention) ? Optional.of(readings.get(convention))
                : readings.values().stream().min(Comparator.comparing(reading -> !fits.test(reading)));
    }
}
