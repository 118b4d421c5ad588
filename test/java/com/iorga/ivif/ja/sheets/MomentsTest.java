package com.iorga.ivif.ja.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MomentsTest {

    private static Set<String> meanings(String text) {
        return Moments.readingsOf(text).values().stream().map(moment -> moment.in(ZoneOffset.UTC).toString())
                .collect(Collectors.toSet());
    }

    @Test
    void readsOneDayInEverySpelling() {
        for (String text : List.of("2026-03-25", "2026/3/25", "20260325", "25.03.2026", "25. 3. 2026", "25.03.26",
                "3/25/2026", "3/25/26", "25/03/2026", "25-03-2026", "25 Mar 2026", "25-Mar-26", "March 25th, 2026",
                "Wednesday, March 25, 2026", "25. MÄRZ 2026", "25 mars 2026", "25 de marzo de 2026", "46106")) {
            assertEquals(Set.of("2026-03-25T00:00:00Z"), meanings(text), text);
        }
        assertEquals(Set.of("2026-04-03T00:00:00Z"), meanings("3 APRIL 2026"));
    }

    @Test
    void readsTheTimeAndTheOffsetAfterADay() {
        for (String text : List.of("2026-03-25T14:30:00Z", "2026-03-25 14:30", "25.03.2026, 14:30 Uhr",
                "3/25/2026 2:30 PM", "25/03/2026 14h30", "2026-03-25T16:30:00.000+02:00",
                "2026-03-25 09:30:00 UTC-05:00")) {
            assertEquals(Set.of("2026-03-25T14:30:00Z"), meanings(text), text);
        }
        assertEquals(LocalTime.MIDNIGHT, Moments.timeOf("12 am"));
        assertEquals(LocalTime.of(8, 5, 7), Moments.timeOf("8:05:07"));
        assertNull(Moments.timeOf("25:00"));
        assertNull(Moments.timeOf("8"));
    }

    @Test
    void hasTwoReadingsOnlyWhereDayAndMonthCanChangePlaces() {
        assertEquals(Set.of("2026-03-04T00:00:00Z", "2026-04-03T00:00:00Z"), meanings("3/4/2026"));
        assertEquals(Set.of("2026-04-03T00:00:00Z"), meanings("03.04.2026"));
        assertEquals(Set.of("2026-04-04T00:00:00Z"), meanings("4/4/2026"));
    }

    @Test
    void hasNoneForWhatIsNoDay() {
        for (String text : List.of("", "2026", "31.02.2026", "13/13/2026", "26-03-25", "3/25", "25 Smarch 2026")) {
            assertEquals(Set.of(), meanings(text), text);
        }
    }
}
