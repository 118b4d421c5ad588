package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What an import has done or, in a preview, would do. */
public final class Report {

    record Counts(int created, int updated, int unchanged) {}

    private final Map<String, Object> body = new LinkedHashMap<>();
    private final int status;

    Report(Layout layout, int rows, Counts counts, List<Question> questions, Faults faults, boolean isPreview) {
        boolean isRefused = !isPreview && !(questions.isEmpty() && faults.isEmpty());
        status = isRefused ? faults.status() : 200;
        if (isRefused) {
            body.put("title", Response.Status.fromStatusCode(status) == null ? "Error"
                    : Response.Status.fromStatusCode(status).getReasonPhrase());
            body.put("status", status);
            body.put("detail", questions.isEmpty() ? detailOf(faults.list().get(0))
                    : questions.stream().map(Question::asRefusal).collect(Collectors.joining(" ")));
        } else {
            body.put("rows", rows);
            body.put("created", counts.created());
            body.put("updated", counts.updated());
            body.put("unchanged", counts.unchanged());
            body.put("ignored", layout.ignored());
        }
        if (isRefused || isPreview) {
            body.put("errors", faults.list());
            body.put("hasMoreErrors", faults.isFull());
            body.put("questions", questions);
        }
        if (isPreview) {
            body.put("layout", layout.describe());
        }
    }

    /** For any but 200, the body is that of a problem. */
    public int status() {
        return status;
    }

    public Map<String, Object> body() {
        return body;
    }

    private static String detailOf(Faults.Fault first) {
        return first.column() == null
                ? t("Nothing was imported. The first error is in row {0}: {1}", first.row(), first.message())
                : t("Nothing was imported. The first error is in row {0}, column \"{1}\": {2}", first.row(),
                        first.column(), first.message());
    }
}
