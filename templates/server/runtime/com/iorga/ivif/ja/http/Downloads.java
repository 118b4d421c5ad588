package com.iorga.ivif.ja.http;

import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Answers that a browser saves as a file, and never shows as a page. */
final class Downloads {

    private static final Map<String, String> SIGNATURES = Map.of(
            "%PDF", ".pdf", "\u0089PNG", ".png", "\u00FF\u00D8\u00FF", ".jpg", "GIF8", ".gif");

    private Downloads() {}

    static Response of(Object content, String mediaType, String fileName) {
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8);
        return Response.ok(content, mediaType).header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded).build();
    }

    /** A binary field stores no file name, so the common kinds of file are told by their first bytes. */
    static String extensionOf(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        return SIGNATURES.keySet().stream().filter(head::startsWith).findFirst().map(SIGNATURES::get).orElse("");
    }
}
