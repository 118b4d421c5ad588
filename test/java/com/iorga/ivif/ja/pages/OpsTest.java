package com.iorga.ivif.ja.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OpsTest {

    @Test
    void comparesNumbersOfDifferentTypes() {
        assertTrue(Ops.equal(2, new BigDecimal("2.00")));
        assertTrue(Ops.compare(Long.MAX_VALUE - 1, Long.MAX_VALUE) < 0);
        assertTrue(Ops.contains(List.of(1L, 2L), 2));
    }

    @Test
    void takesAMissingValueAsZeroOrEmpty() {
        assertEquals(0, Ops.compare(null, 0));
        assertTrue(Ops.compare(null, "a") < 0);
        assertTrue(Ops.isEmpty(null));
        assertEquals("", Ops.trim(null));
    }

    @Test
    void refusesAnIntegerThatWouldOverflow() {
        assertThrows(ArithmeticException.class, () -> Ops.toInteger(1L << 31));
    }

    @Test
    void givesNothingOutsideACollection() {
        assertNull(Ops.get(List.of("a"), 1));
        assertNull(Ops.get(List.of("a"), -1));
        assertNull(Ops.pop(new ArrayList<>()));
    }

    @Test
    void popsTheLastOfTwoEqualItems() {
        List<String> items = new ArrayList<>(List.of("a", "b", "a"));
        assertEquals("a", Ops.pop(items));
        assertEquals(List.of("a", "b"), items);
    }

    @Test
    void letsALoopChangeItsCollection() {
        List<Integer> items = new ArrayList<>(List.of(1, 2, 3));
        Ops.each(items).forEach(item -> Ops.remove(items, item));
        assertEquals(List.of(), items);
    }
}
