package com.iorga.ivif.ja.sheets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** Finds the encoding of a text, which few files state. */
final class Encodings {

    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE = 4096;

    private Encodings() {}

    static Charset of(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 3), StandardCharsets.ISO_8859_1);
        if (start.equals("\u00EF\u00BB\u00BF")) {
            return StandardCharsets.UTF_8;
        }
        if (start.startsWith("\u00FF\u00FE")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16BE;
        }
        // In UTF-16, one byte of each separator, digit and Latin letter is zero.
        int[] zeros = new int[2];
        int sample = Math.min(file.length, SAMPLE);
        IntStream.range(0, sample).filter(at -> file[at] == 0).forEach(at -> zeros[at % 2]++);
        if (Math.abs(zeros[0] - zeros[1]) > sample / 50) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return faultIn(file, StandardCharsets.UTF_8) < 0 || isMostlyUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    /** Else the characters at fault would be stored as question marks. */
    static void require(byte[] file, Charset charset) {
        int fault = faultIn(file, charset);
        if (fault >= 0) {
            long line = IntStream.range(0, fault).filter(at -> file[at] == '\n').count() + 1;
            throw new Problem(400,
                    t("Line {0} of the file is not in the encoding {1}. Save the file as UTF-8.", line, charset));
        }
    }

    /** The position of the first byte that cannot be read, or -1. */
    private static int faultIn(byte[] file, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        CharBuffer characters = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(bytes, characters.clear(), true);
        } while (result.isOverflow());
        return result.isError() ? bytes.position() : -1;
    }

    /** A text in Windows-1252 hardly ever has a pair of bytes that is a character in UTF-8. */
    private static boolean isMostlyUtf8(byte[] file) {
        int balance = 0;
        for (int at = 0; at < file.length; at++) {
            int first = file[at] & 0xFF;
            int more = first >= 0xF0 ? 3 : first >= 0xE0 ? 2 : 1;
            int from = at + 1;
            if (first >= 0xC2 && at + more < file.length
                    && IntStream.range(from, from + more).allMatch(next -> (file[next] & 0xC0) == 0x80)) {
                balance++;
                at += more;
            } else if (first >= 0x80) {
                balance--;
            }
        }
        return balance > 0;
    }
}
