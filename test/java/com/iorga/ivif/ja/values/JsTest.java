package com.iorga.ivif.ja.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is what JavaScript gives. */
class JsTest {

    @Test
    void takesZeroEmptyTextAndNothingAsFalse() {
        for (Object value : new Object[] {0, new BigDecimal("0.00"), Double.NaN, "", false, null, Js.UNDEFINED}) {
            assertFalse(Js.truthy(value), String.valueOf(value));
        }
        for (Object value : new Object[] {-1, "0", "false", " ", Js.array()}) {
            assertTrue(Js.truthy(value), String.valueOf(value));
        }
    }

    @ParameterizedTest
    @CsvSource({"' 12 ', 12", "'', 0", ".5, 0.5", "1e3, 1000", "-Infinity, -Infinity", "12px, NaN", "1d, NaN"})
    void readsTextAsANumber(String text, double expected) {
        assertEquals(expected, Js.number(text));
    }

    @Test
    void convertsOnlyForLooseEquality() {
        assertTrue(Js.strictlyEqual(1L, new BigDecimal("1.0")));
        assertFalse(Js.strictlyEqual(1, "1"));
        assertTrue(Js.looselyEqual(1, "1"));
        assertFalse(Js.looselyEqual("1", "1.0"));
        assertTrue(Js.looselyEqual(null, Js.UNDEFINED));
        assertFalse(Js.looselyEqual(null, 0));
    }

    @Test
    void ordersTwoTextsByLetterAndAnythingElseByNumber() {
        assertTrue(Js.compare("10", "9") < 0);
        assertTrue(Js.compare("10", 9) > 0);
        assertTrue(Double.isNaN(Js.compare("ten", 9)));
    }

    @Test
    void joinsWhenEitherSideIsText() {
        assertEquals("1.5 kg", Js.plus(new BigDecimal("1.50"), " kg"));
        assertEquals("no null", Js.plus("no ", null));
        assertEquals(2.0, Js.plus(1, true));
    }

    @Test
    void givesAnOperandFromALogicalOperator() {
        assertEquals("else", Js.or(0, "else"));
        assertEquals(0, Js.coalesce(0, "else"));
        assertEquals("", Js.and("", "then"));
    }

    @Test
    void hasNoMembersOnNothing() {
        assertSame(Js.UNDEFINED, Js.length(null));
        assertSame(Js.UNDEFINED, Js.includes(null, "a"));
        assertEquals(true, Js.includes(Js.array(1, 2), 2L));
    }

    @Test
    void changesCaseAlikeInEveryLocale() {
        assertEquals("TITLE", Js.toUpperCase("title"));
        assertEquals("title", Js.toLowerCase("TITLE"));
    }
}
