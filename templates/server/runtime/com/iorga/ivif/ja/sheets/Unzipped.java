package com.iorga.ivif.ja.sheets;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Refuses a workbook that is too large once it is unzipped, before any of it is kept in memory. */
final class Unzipped {

    private static final int MEGABYTE = 1 << 20;
    private static final int MAX_TOTAL = 200;
    /** The table of texts is held whole while the rows are read. */
    private static final int MAX_TEXTS = 40;
    private static final int MAX_CELLS = 50_000;

    private Unzipped() {}

    /** The sizes that a zip file states can be wrong, so they are also counted. */
    static void check(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            requireTotal(entries.stream().mapToLong(entry -> Math.min(entry.getSize(), Integer.MAX_VALUE)).sum());
            long total = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream content = zip.getInputStream(entry)) {
                    total += sizeOf(content, entry.getName().toLowerCase(Locale.ROOT), total);
                }
            }
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i).*workbook[^/]*\\.xml"))) {
                throw Spreadsheet.unknown();
            }
        }
    }

    private static long sizeOf(InputStream content, String name, long before) throws IOException {
        byte[] buffer = new byte[1 << 16];
        boolean isXml = name.endsWith(".xml");
        // The list of formulas has such tags as well, and is not read.
        boolean hasRows = !name.contains("calcchain");
        long size = 0;
        int sinceTag = 0;
        int cells = 0;
        for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
            size += count;
            requireTotal(before + size);
            if (name.contains("sharedstrings") && size > MAX_TEXTS * MEGABYTE) {
                throw new Problem(413, t("The texts of the workbook are larger than {0} MB unzipped.", MAX_TEXTS));
            }
            // A row is held whole too. Its tag is the only one between cells that begins with "ro".
            for (int at = 0; isXml && at < count; at++) {
                sinceTag = buffer[at] == '<' ? 0 : sinceTag + 1;
                if (sinceTag == 2 && at > 0) {
                    boolean isCell = buffer[at - 1] == 'c' && !Character.isLetter(buffer[at] & 0xFF);
                    cells = buffer[at - 1] == 'r' && buffer[at] == 'o' ? 0 : isCell ? cells + 1 : cells;
                }
                if (sinceTag > Spreadsheet.LONGEST_ROW || (hasRows && cells > MAX_CELLS)) {
                    throw Spreadsheet.tooLong();
                }
            }
        }
        return size;
    }

    private static void requireTotal(long bytes) {
        if (bytes > (long) MAX_TOTAL * MEGABYTE) {
            throw new Problem(413, t("The workbook is larger than {0} MB unzipped.", MAX_TOTAL));
        }
    }
}
