package com.iorga.ivif.ja.sheets;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a text of a CSV file as a formula, also where it splits cells at semicolons. */
final class FormulaGuard {

    /** A text that has the guard already gets another, so that taking one away gives the text back. */
    private static final String FORMULA = "(?=['\\s\"]*+[=+\\-@＝＋－＠])";
    private static final String CONTROL = "(?='*+[\\t\\r])";
    private static final String START = "(?:^|(?<=[;\\t\\r\\n]))";
    private static final Pattern UNGUARDED = Pattern.compile("^" + CONTROL + "|" + START + FORMULA);
    private static final Pattern GUARD = Pattern.compile("^'" + CONTROL + "|" + START + "'" + FORMULA);

    private FormulaGuard() {}

    static String apply(String text) {
        return UNGUARDED.matcher(text).replaceAll("'");
    }

    static String undo(String text) {
        return text.indexOf('\'') < 0 ? text : GUARD.matcher(text).replaceAll("");
    }
}
