package com.iorga.ivif.ja.http;

import com.iorga.ivif.ja.values.StoredFile;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;

/** Answers that a browser saves as a file, and never shows as a page. */
public final class Downloads {

    private static final Map<String, String> SIGNATURES = Map.of(
            "%PDF", ".pdf", "\u0089PNG", ".png", "\u00FF\u00D8\u00FF", ".jpg", "GIF8", ".gif");

    /** A page can load a script or a style sheet even from an attachment, and the servers treat the rest as streams. */
    private static final Pattern UNSAFE_TYPE = Pattern.compile("(?i)(java|ecma|j|live)script|^text/css|^multipart/|^text/event-stream");

    private Downloads() {}

    static Response of(Object content, String mediaType, String fileName) {
        String encoded = URLEncoder.encode(fileName, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
        return Response.ok(content, mediaType)
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded)
                // Should a browser show it all the same, it runs nothing and is of no origin.
                .header("Content-Security-Policy", "sandbox; default-src 'none'")
                .build();
    }

    /** A file without a name is called after its field. */
    public static Response of(StoredFile file, String field) {
        String type = file.type();
        boolean keepsType = type != null && StoredFile.isMediaType(type) && !UNSAFE_TYPE.matcher(type).find();
        return of(file.content(), keepsType ? type : MediaType.APPLICATION_OCTET_STREAM,
                file.name() == null ? field + extensionOf(file.content()) : file.name());
    }

    /** The common kinds of file are told by their first bytes. */
    private static String extensionOf(byte[] file) {
        String head = new String(file, 0, Math.min(file.length, 4), StandardCharsets.ISO_8859_1);
        return SIGNATURES.keySet().stream().filter(head::startsWith).findFirst().map(SIGNATURES::get).orElse("");
    }
}
