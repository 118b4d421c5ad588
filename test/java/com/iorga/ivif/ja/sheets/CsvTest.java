package com.iorga.ivif.ja.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.iorga.ivif.ja.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvTest {

    private static final String TEXT = "Größe;Preis €\r\n\r\n\"a;\"\"b\"\"\nc\";1,5\r\n;\r\nshort";

    private static List<String> read(byte[] file, char separator) {
        Sheet sheet = Spreadsheet.sheetsOf(file, null, null).stream().filter(each -> each.separator() == separator)
                .findFirst().orElseThrow();
        try (Stream<Line> lines = sheet.lines()) {
            return lines.map(line -> line.number() + " " + line.cells().stream().map(Cell::text).toList()).toList();
        }
    }

    private static String refusalOf(byte[] file) {
        return assertThrows(Problem.class, () -> read(file, ',')).getMessage();
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static String written(String text) throws IOException {
        StringWriter out = new StringWriter();
        new CsvWriter(out).row(Arrays.asList(null, new SheetWriter.Entry(text, text), new SheetWriter.Entry(-1, "-1")));
        return out.toString();
    }

    @Test
    void findsTheEncodingAndNumbersRowsAsASpreadsheetDoes() {
        List<String> expected = List.of("1 [Größe, Preis €]", "3 [a;\"b\"\nc, 1,5]", "5 [short]");
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            assertEquals(expected, read(TEXT.getBytes(Charset.forName(encoding)), ';'), encoding);
            assertEquals(expected, read(("\uFEFF" + TEXT).getBytes(Charset.forName(encoding)), ';'), encoding);
        }
        assertEquals(expected, read(TEXT.getBytes(Charset.forName("windows-1252")), ';'));
        assertEquals(expected, read(utf8("\uFEFFsep=;\r\n" + TEXT), ';'));
    }

    @Test
    void takesSpacesAfterSeparatorsAndOldLineEnds() {
        assertEquals(List.of("1 [a, b]", "2 [1, x, y]"), read(utf8("a, b\r1, \"x, y\""), ','));
        assertEquals(List.of("1 [007, =1]"), read(utf8("=\"007\",=1"), ','));
        assertEquals(List.of("1 [a, b]", "2 [ 1, 5\" pipe]"), read(utf8("a,b\n 1,5\" pipe"), ','));
    }

    @Test
    void refusesWhatWouldBeReadWrongly() {
        byte[] damaged = utf8("name\nÄÖÜ\nx?");
        damaged[damaged.length - 1] = (byte) 0xE4;
        assertTrue(refusalOf(damaged).startsWith("Line 3 "));
        assertTrue(refusalOf(utf8("a,b\n\"open,1\n\"next\",2")).startsWith("Row 2 "));
        assertTrue(refusalOf(utf8("a\n\"" + "open\n".repeat(1_000_000) + "\"")).startsWith("Row 2 "));
        assertTrue(refusalOf(utf8("<html><table>")).contains("neither"));
        assertTrue(refusalOf(new byte[100]).contains("neither"));
        assertTrue(refusalOf(utf8("--x\r\nContent-Disposition: form-data; name=\"f\"")).contains("not in a form"));
        assertTrue(refusalOf(utf8(",".repeat(200_000))).contains("too long"));
    }

    @Test
    void quotesOnlyWhatASeparatorWouldSplit() throws IOException {
        assertEquals(", #a ,-1\r\n", written(" #a "));
        assertEquals(",\"a;'=\"\"b\"\"\",-1\r\n", written("a;=\"b\""));
    }

    @Test
    void takesTheGuardAgainstFormulasOffAgain() {
        String letters = "'=;\t\n \"a";
        List<String> texts = List.of("");
        for (int length = 0; length < 5; length++) {
            texts = texts.stream().flatMap(text -> letters.chars().mapToObj(letter -> text + (char) letter)).toList();
            texts.forEach(text -> assertEquals(text, FormulaGuard.undo(FormulaGuard.apply(text))));
        }
    }
}
