package com.iorga.ivif.ja.sheets;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes CSV that any spreadsheet opens, and in which it runs nothing. */
public final class CsvWriter implements SheetWriter {

    private static final CSVFormat PLAIN = CSVFormat.RFC4180.builder().setQuote(null).get();
    private static final CSVFormat QUOTED = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private final Writer out;

    public CsvWriter(Writer out) {
        this.out = out;
    }

    @Override
    public void header(List<String> titles) throws IOException {
        // Without the byte-order mark, Excel does not read UTF-8.
        out.write('\uFEFF');
        row(titles.stream().map(title -> new Entry(title, title)).toList());
    }

    @Override
    public void row(List<Entry> entries) throws IOException {
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            String text = entry == null ? ""
                    : entry.value() instanceof Number ? entry.text() : FormulaGuard.apply(entry.text());
            // Commons CSV would leave a semicolon unquoted, at which the Excel of many countries splits.
            boolean isQuoted = text.chars().anyMatch(character -> "\",;\r\n".indexOf(character) >= 0);
            (isQuoted ? QUOTED : PLAIN).print(text, out, index == 0);
        }
        PLAIN.println(out);
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
