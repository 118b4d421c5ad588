package com.iorga.ivif.ja.sheets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells from its content what kind of file something is. */
public final class Spreadsheet {

    /** In characters. */
    static final int LONGEST_ROW = 4 << 20;

    private static final Pattern OTHER_FORMAT = Pattern.compile(
            "(?is)\\s*(%PDF|<\\?xml|<!doctype|<html|<table|\\{\\\\rtf|\\[\\s*\\{|\\{\\s*\").*");
    private static final Pattern FORM_DATA = Pattern.compile("(?is)--\\S+\\r\\nContent-Disposition: form-data.*");
    private static final int HEAD = 200;

    private Spreadsheet() {}

    /**
     * The visible sheets of a workbook, or the ways in which a text could be split.
     *
     * @param encoding null to find it out, as for {@code separator}
     */
    public static List<Sheet> sheetsOf(byte[] file, Charset encoding, Character separator) {
        if (file == null || file.length == 0) {
            throw empty();
        }
        String start = new String(file, 0, Math.min(file.length, HEAD), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxSheet.allOf(file);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new Problem(400,
                    t("This is an old .xls file, or one with a password. Save it as .xlsx without one, or as CSV."));
        }
        if (FORM_DATA.matcher(start).matches()) {
            throw new Problem(400, t("Send the file itself as the body of the request, not in a form."));
        }
        Charset charset = encoding == null ? Encodings.of(file) : encoding;
        String text = new String(file, 0, Math.min(file.length, HEAD), charset).replace("\uFEFF", "");
        if (text.indexOf('\0') >= 0 || OTHER_FORMAT.matcher(text).matches()) {
            throw unknown();
        }
        Encodings.require(file, charset);
        return CsvSheet.allOf(file, charset, separator, text);
    }

    public static Problem empty() {
        return new Problem(400, t("The file is empty."));
    }

    public static Problem tooLong() {
        return new Problem(413, t("A row of the file is too long."));
    }

    static Problem unknown() {
        return new Problem(400, t("This is neither a CSV file nor an .xlsx workbook."));
    }
}
