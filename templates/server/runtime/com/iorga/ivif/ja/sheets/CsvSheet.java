package com.iorga.ivif.ja.sheets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A text whose cells are split at one separator.
 *
 * @param hasHint its first line is one such as {@code sep=;}, which a spreadsheet does not show
 */
record CsvSheet(byte[] file, Charset charset, Character separator, boolean hasHint) implements Sheet {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern HINT = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t]*(\\R|$)");
    /** Far more than any row has, and few enough to hold. */
    private static final int MAX_SEPARATORS = 20_000;
    /** How other programs make Excel keep the zeros of a text such as 007. */
    private static final Pattern AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    static List<Sheet> allOf(byte[] file, Charset charset, Character separator, String start) {
        requireShortLines(file);
        Matcher hint = HINT.matcher(start);
        boolean hasHint = hint.lookingAt();
        List<Character> separators = separator != null ? List.of(separator)
                : hasHint ? List.of(hint.group(1).charAt(0)) : SEPARATORS;
        return separators.stream().<Sheet>map(each -> new CsvSheet(file, charset, each, hasHint)).toList();
    }

    @Override
    public String name() {
        return null;
    }

    @Override
    public Stream<Line> lines() {
        return lines(false);
    }

    /** A wrong separator makes quotes look misplaced, so they are forgiven here. */
    @Override
    public List<Line> head(int count) {
        return lines(true).limit(count).toList();
    }

    private Stream<Line> lines(boolean isLenient) {
        try {
            RowLimit text = new RowLimit(open());
            CSVParser parser = CSVFormat.RFC4180.builder().setDelimiter(separator).setTrailingData(isLenient)
                    .setLenientEof(isLenient).setIgnoreSurroundingSpaces(isPadded()).get().parse(text);
            Iterator<CSVRecord> records = parser.iterator();
            return Stream.generate(() -> {
                text.beginRow();
                return next(records, (int) parser.getRecordNumber() + 1);
            }).takeWhile(Objects::nonNull).filter(Line::isFilled);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Reader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(new ByteArrayInputStream(file), charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        if (hasHint) {
            text.readLine();
        }
        return text;
    }

    /** Where a space follows each separator, as in {@code a, "b, c"}, it is no part of the cell. */
    private boolean isPadded() {
        String start = new String(file, 0, Math.min(file.length, 1000), charset);
        return start.lines().filter(line -> line.indexOf(separator) >= 0).findFirst()
                .filter(line -> !Pattern.compile(Pattern.quote(separator.toString()) + "[^ ]").matcher(line).find())
                .filter(line -> line.contains(separator + " ") && !line.matches("\uFEFF?\".*")).isPresent();
    }

    private static Line next(Iterator<CSVRecord> records, int number) {
        try {
            return records.hasNext() ? new Line(number, records.next().stream().map(CsvSheet::cellOf).toList()) : null;
        } catch (UncheckedIOException e) {
            throw new Problem(400,
                    t("Row {0} has a quotation mark that is not closed, or text after one that is.", number));
        }
    }

    private static Cell cellOf(String text) {
        Matcher asText = AS_TEXT.matcher(text);
        return Cell.of(asText.matches() ? asText.group(1) : FormulaGuard.undo(text));
    }

    private static void requireShortLines(byte[] file) {
        int start = 0;
        int separators = 0;
        for (int at = 0; at < file.length; at++) {
            if (file[at] == '\n' || file[at] == '\r') {
                start = at;
                separators = 0;
            } else if (at - start > Spreadsheet.LONGEST_ROW
                    || (SEPARATORS.contains((char) file[at]) && ++separators > MAX_SEPARATORS)) {
                throw Spreadsheet.tooLong();
            }
        }
    }

    /** After a quotation mark that is not closed, the parser would take the rest of the file for one cell. */
    private static final class RowLimit extends FilterReader {

        private int length;

        RowLimit(Reader text) {
            super(text);
        }

        void beginRow() {
            length = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            if (length > Spreadsheet.LONGEST_ROW) {
                throw new IOException("The row does not end.");
            }
            int count = super.read(buffer, offset, most);
            length += count;
            return count;
        }
    }
}
