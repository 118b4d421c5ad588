package com.iorga.ivif.ja.sheets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** A sheet of an .xlsx workbook. The workbook is in memory, so there is nothing of it to close. */
record XlsxSheet(org.dhatim.fastexcel.reader.Sheet sheet, XlsxCells cells) implements Sheet {

    static List<Sheet> allOf(byte[] file) {
        try {
            Unzipped.check(file);
            ReadableWorkbook workbook = open(file);
            XlsxCells cells = new XlsxCells(workbook.isDate1904());
            return workbook.getSheets().filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                    .<Sheet>map(each -> new XlsxSheet(each, cells)).toList();
        } catch (IOException | RuntimeException e) {
            throw e instanceof Problem known ? known : unreadable();
        }
    }

    @Override
    public String name() {
        return sheet.getName();
    }

    @Override
    public Character separator() {
        return null;
    }

    @Override
    public Stream<Line> lines() {
        try {
            Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream();
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            return Stream.iterate(next(rows, 0), Objects::nonNull, last -> next(rows, last.number()))
                    .filter(Line::isFilled).onClose(stream::close);
        } catch (IOException | RuntimeException e) {
            throw unreadable();
        }
    }

    @Override
    public List<Line> head(int count) {
        try (Stream<Line> lines = lines()) {
            return lines.limit(count).toList();
        }
    }

    private static ReadableWorkbook open(byte[] file) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            // A workbook need have no formats, but fastexcel fails if it is asked for them then.
            return new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true));
        }
    }

    /** A row need not say its number. */
    private Line next(Iterator<org.dhatim.fastexcel.reader.Row> rows, int last) {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            org.dhatim.fastexcel.reader.Row row = rows.next();
            return new Line(Math.max(row.getRowNum(), last + 1), row.stream().map(cells::read).toList());
        } catch (RuntimeException e) {
            throw unreadable();
        }
    }

    private static Problem unreadable() {
        return new Problem(400, t("The workbook cannot be read. Open it, and save it as an ordinary .xlsx or as CSV."));
    }
}
