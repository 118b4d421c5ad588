package com.iorga.ivif.ja.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;

/** Reads the cells of one workbook. Of a formula it takes the result that was saved with it. */
final class XlsxCells {

    private enum Look { NUMBER, MOMENT, PADDED }

    private static final Pattern ERROR =
            Pattern.compile("#(N/A|(NULL|DIV/0|VALUE|REF|NUM|SPILL|CALC)!|NAME\\?)");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|(?i)general");
    private static final Pattern OFFSET = Pattern.compile("UTC([+-]\\d\\d:\\d\\d(?::\\d\\d)?)?(?![+\\-\\d])");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    /** What a spreadsheet shows. The further digits that it saves are those of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);
    private static final int MAX_SCALE = 400;

    private final boolean isFrom1904;
    private final Map<String, Look> looks = new HashMap<>();

    XlsxCells(boolean isFrom1904) {
        this.isFrom1904 = isFrom1904;
    }

    Cell read(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        boolean isFormula = cell.getType() == CellType.FORMULA;
        if (cell.getType() == CellType.ERROR || (isFormula && ERROR.matcher(cell.getText()).matches())) {
            return Cell.broken(Objects.toString(cell.getRawValue(), "#"));
        }
        if (cell.getFormula() != null && cell.getRawValue() == null) {
            return Cell.broken("=" + cell.getFormula());
        }
        if (cell.getValue() instanceof BigDecimal number && Math.abs((long) number.scale()) <= MAX_SCALE) {
            return numberOf(number, cell.getDataFormatId(), Objects.toString(cell.getDataFormatString(), ""));
        }
        return Cell.of(unescaped(cell.getText()));
    }

    private Cell numberOf(BigDecimal number, Integer formatId, String format) {
        Look look = format.isEmpty() && isAsianDate(formatId) ? Look.MOMENT
                : looks.computeIfAbsent(format, XlsxCells::lookOf);
        boolean isTime = number.signum() >= 0 && number.compareTo(BigDecimal.ONE) < 0;
        LocalDateTime moment = look == Look.MOMENT || isTime || Serials.isLikelyDay(number)
                ? Serials.momentOf(number, isFrom1904) : null;
        if (look == Look.MOMENT && moment != null) {
            // Each program quotes the text in a format in its own way.
            Matcher utc = OFFSET.matcher(format.replace("\\", "").replace("\"", ""));
            ZoneOffset offset = utc.find() ? ZoneOffset.of(Objects.toString(utc.group(1), "Z")) : null;
            Object shown = isTime ? moment.toLocalTime()
                    : moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment;
            return new Cell(shown.toString().replace('T', ' '), number, moment, offset, false);
        }
        String text = (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros().toPlainString();
        // Such a format is how a postal code keeps its first zero.
        int zeros = look == Look.PADDED && text.matches("\\d+") ? Math.max(0, format.length() - text.length()) : 0;
        return new Cell("0".repeat(zeros) + text, number, moment, null, false);
    }

    private static Look lookOf(String format) {
        if (format.matches("0{2,}")) {
            return Look.PADDED;
        }
        return LITERALS.matcher(format).replaceAll("").matches("(?i).*[ymdhs].*") ? Look.MOMENT : Look.NUMBER;
    }

    /** These formats are built in, and fastexcel does not know them. */
    private static boolean isAsianDate(Integer id) {
        return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    }

    /** XML cannot hold every character, so a workbook writes some as {@code _x000D_}. */
    private static String unescaped(String text) {
        return !text.contains("_x") ? text : ESCAPE.matcher(text).replaceAll(
                match -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
    }
}
