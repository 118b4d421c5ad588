package com.iorga.ivif.ja.sheets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;

/** A workbook stores a date as a count of days, and the time as its fraction. */
final class Serials {

    /** Excel counts a 29 February 1900 that never was, so programs disagree about the days before this. */
    static final LocalDate FIRST_DAY = LocalDate.of(1900, 3, 1);

    private static final LocalDateTime ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final LocalDateTime ZERO_1904 = LocalDateTime.of(1904, 1, 1, 0, 0);
    private static final BigDecimal MICROS_A_DAY = BigDecimal.valueOf(86_400_000_000L);
    private static final int DOUBLE_DIGITS = 17;
    private static final int DECIMALS = 16;
    private static final int AFTER_9999 = 2_958_466;

    private Serials() {}

    /** From 1927 to 2173, so that a year or an amount is not taken for one. */
    static boolean isLikelyDay(BigDecimal number) {
        return number.signum() > 0 && number.precision() - number.scale() == 5;
    }

    /** Null if it is out of range. */
    static LocalDateTime momentOf(BigDecimal serial, boolean isFrom1904) {
        if (serial.signum() < 0 || serial.doubleValue() >= AFTER_9999) {
            return null;
        }
        // The digits of a double reach to milliseconds. Only an export has more.
        long micros = serial.multiply(MICROS_A_DAY)
                .setScale(serial.precision() > DOUBLE_DIGITS ? 0 : -3, RoundingMode.HALF_UP).longValue();
        LocalDateTime moment = (isFrom1904 ? ZERO_1904 : ZERO).plus(micros, ChronoUnit.MICROS);
        return moment.toLocalDate().isBefore(FIRST_DAY) ? moment.plusDays(1) : moment;
    }

    static BigDecimal of(LocalDateTime moment) {
        long micros = ChronoUnit.DAYS.between(ZERO.toLocalDate(), moment.toLocalDate()) * MICROS_A_DAY.longValue()
                + moment.toLocalTime().toNanoOfDay() / 1000;
        BigDecimal serial = BigDecimal.valueOf(micros).divide(MICROS_A_DAY, DECIMALS, RoundingMode.HALF_UP);
        return micros % MICROS_A_DAY.longValue() == 0 ? serial.setScale(0) : serial;
    }

    static BigDecimal of(LocalTime time) {
        return of(ZERO.with(time));
    }
}
