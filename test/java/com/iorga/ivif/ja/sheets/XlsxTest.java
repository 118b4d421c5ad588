package com.iorga.ivif.ja.sheets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.iorga.ivif.ja.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class XlsxTest {

    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    /** The formats of the styles 0 to 5: general, a date, a postal code, an amount, a time, and an instant. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="166" formatCode="yyyy\\-mm\\-dd&quot; UTC+01:00&quot;"/>
            <numFmt numFmtId="164" formatCode="00000"/>
            <numFmt numFmtId="165" formatCode="#,##0.00\\ &quot;days&quot;;[Red]\\-0.00\\ [$USD]"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="20"/>
            <xf numFmtId="166"/></cellXfs></styleSheet>""";

    private static byte[] workbook(String properties, String cells, int megabytesMore) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types><Override PartName='/xl/styles.xml' ContentType='" + TYPE
                        + "styles+xml'/><Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPE
                        + "sharedStrings+xml'/></Types>",
                "xl/workbook.xml", "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/"
                        + "relationships'><workbookPr " + properties + "/><sheets><sheet name='Old' state='hidden'"
                        + " r:id='a'/><sheet name='New' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>",
                "xl/styles.xml", STYLES,
                "xl/sharedStrings.xml", "<sst><si><r><t>sha</t></r><r><t>red_x000D_</t></r></si></sst>",
                "xl/a.xml", "<worksheet><sheetData><row/><row>" + cells + "</row></sheetData></worksheet>");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/media/picture.bmp"));
            for (int count = 0; count < megabytesMore; count++) {
                zip.write(new byte[1 << 20]);
            }
        }
        return file.toByteArray();
    }

    private static List<Cell> cellsOf(String properties, String cells) throws IOException {
        List<Sheet> sheets = Spreadsheet.sheetsOf(workbook(properties, cells, 0), null, null);
        assertEquals(List.of("New"), sheets.stream().map(Sheet::name).toList());
        Line line = sheets.get(0).head(1).get(0);
        assertEquals(2, line.number());
        return line.cells();
    }

    private static List<String> textsOf(String properties, String cells) throws IOException {
        return cellsOf(properties, cells).stream().map(Cell::text).toList();
    }

    @Test
    void readsEachKindOfCellAsItIsShown() throws IOException {
        assertEquals(List.of("shared\r", "inline", "", "19.99", "01067", "46106", "true", "3", "ab"), textsOf("", """
                <c t="s"><v>0</v></c><c t="inlineStr"><is><t>inline</t></is></c>
                <c r="D2"><v>19.989999999999998</v></c><c s="2"><v>1067</v></c><c s="3"><v>46106</v></c>
                <c t="b"><v>1</v></c><c><f>1+2</f><v>3</v></c><c t="str"><f>"a"&amp;"b"</f><v>ab</v></c>"""));
    }

    @Test
    void countsDaysFromTheYearThatTheWorkbookNames() throws IOException {
        String cells = "<c s='1'><v>46106</v></c><c s='1'><v>46106.604166666664</v></c>"
                + "<c s='4'><v>0.33333333333333331</v></c>";
        assertEquals(List.of("2026-03-25", "2026-03-25 14:30", "08:00"), textsOf("", cells));
        assertEquals(List.of("2030-03-26", "2030-03-26 14:30", "08:00"), textsOf("date1904='1'", cells));
        assertEquals(ZoneOffset.ofHours(1), cellsOf("", "<c s='5'><v>46106.5</v></c>").get(0).offset());
    }

    @Test
    void marksErrorsAndFormulasWithoutAResult() throws IOException {
        List<Cell> cells = cellsOf("", """
                <c t="e"><v>#N/A</v></c><c t="e"><f>1/0</f><v>#DIV/0!</v></c><c><f>A1</f></c>
                <c t="inlineStr"><is><t>#N/A</t></is></c>""");
        assertEquals(List.of(true, true, true, false), cells.stream().map(Cell::isBroken).toList());
    }

    @Test
    void refusesAWorkbookThatIsTooLargeUnzippedWhateverSizeItStates() throws IOException {
        byte[] file = workbook("", "", 201);
        assertEquals(413, assertThrows(Problem.class, () -> Spreadsheet.sheetsOf(file, null, null)).status());
        // The highest byte of the size in the last entry of the zip file's directory.
        file[new String(file, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 27] = 0;
        assertEquals(413, assertThrows(Problem.class, () -> Spreadsheet.sheetsOf(file, null, null)).status());
    }

    @Test
    void refusesARowThatWouldFillTheMemory() throws IOException {
        for (String cells : List.of("<c/>".repeat(100_000), "<c><v>" + "1".repeat(5_000_000) + "</v></c>")) {
            byte[] file = workbook("", cells, 0);
            assertEquals(413, assertThrows(Problem.class, () -> Spreadsheet.sheetsOf(file, null, null)).status());
        }
    }

    @Test
    void readsWhatItHasWritten() throws IOException {
        Instant instant = Instant.parse("2026-10-25T01:30:00.123456Z");
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        SheetWriter writer = new XlsxWriter(file, "Rows", ZoneId.of("Europe/Berlin"));
        writer.header(List.of("Text", "Long", "Instant"));
        for (int row = 0; row < 2500; row++) {
            writer.row(Stream.of(" =A1\r\n_x0041_", Long.MAX_VALUE, instant)
                    .map(value -> new SheetWriter.Entry(value, value.toString())).toList());
        }
        writer.finish();

        Line last = Spreadsheet.sheetsOf(file.toByteArray(), null, null).get(0).head(3000).get(2500);
        assertEquals(2501, last.number());
        assertEquals(List.of(Cell.of(" =A1\r\n_x0041_"), Cell.of("9223372036854775807")), last.cells().subList(0, 2));
        assertEquals(instant, last.cell(2).moment().toInstant(last.cell(2).offset()));
    }
}
