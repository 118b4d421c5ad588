package com.iorga.ivif.ja.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NumeralsTest {

    private static Set<String> meanings(String text) {
        return Numerals.readingsOf(text).values().stream().map(number -> number.stripTrailingZeros().toPlainString())
                .collect(Collectors.toSet());
    }

    @Test
    void readsOneNumberInEverySpelling() {
        for (String text : List.of("1234.5", "1234,50", "1.234,50", "1,234.50", "1 234,50", "1\u00A0234,5",
                "1\u202F234,50\u00A0€", "1'234.50", "CHF 1’234.50", "$1,234.50", "1.234,50 EUR", "+1234.5", "1.2345E3",
                "123450%", "US$ 1,234.5")) {
            assertEquals(Set.of("1234.5"), meanings(text), text);
        }
        for (String text : List.of("-12.5", "−12,5", "(12.50)", "12,50-", "-$12.50", "$-12.50", "($12.50)",
                "-12,50 €")) {
            assertEquals(Set.of("-12.5"), meanings(text), text);
        }
        assertEquals(Set.of("1234567"), meanings("1.234.567"));
        assertEquals(Set.of("123456.5"), meanings("1,23,456.50"));
        assertEquals(Set.of("0.125"), meanings("0,125"));
        assertEquals(Set.of("0.5"), meanings(".5"));
        assertEquals(Set.of("12"), meanings("12,-"));
    }

    @Test
    void hasTwoReadingsWhereThreeDigitsFollowOneSeparator() {
        assertEquals(Map.of(Convention.POINT, new BigDecimal("1.234"), Convention.COMMA, new BigDecimal("1234")),
                Numerals.readingsOf("1.234"));
        assertEquals(Set.of("12.5", "12500"), meanings("12,500"));
        assertEquals(Set.of("1234.567"), meanings("1234,567"));
    }

    @Test
    void hasNoneForWhatIsNoNumber() {
        for (String text : List.of("", "-", ".", ",", "€", "1.2.3", "1,23,4", "12 34", "1.234.5", "--1", "(1", "12 kg",
                "1,234,50", "25.03.2026", "1e9999", "9".repeat(1000))) {
            assertEquals(Set.of(), meanings(text), text);
        }
    }
}
