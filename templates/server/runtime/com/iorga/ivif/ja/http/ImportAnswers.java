package com.iorga.ivif.ja.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.importing.Import;
import com.iorga.ivif.ja.importing.Report;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.function.Consumer;

/** Answers an import at its end or, for a client that asks for it, with a line of JSON at each step. */
final class ImportAnswers {

    private static final String LINES = "application/x-ndjson";

    private ImportAnswers() {}

    /** {@code accept} is the header of that name, or null. */
    static Response of(Import file, Consumer<JsonNode> save, String accept) {
        if (accept != null && accept.contains(LINES)) {
            StreamingOutput lines = out -> stream(file, save, out);
            // nginx would else hold the lines back.
            return Response.ok(lines, LINES).header("X-Accel-Buffering", "no").build();
        }
        Report report = file.run(save, (done, total) -> {});
        return Response.status(report.status()).entity(Json.write(report.body()))
                .type(report.status() == 200 ? MediaType.APPLICATION_JSON : ProblemMapper.MEDIA_TYPE).build();
    }

    /** The status has been sent by the time that anything fails, so the last line tells how it ended. */
    private static void stream(Import file, Consumer<JsonNode> save, OutputStream out) {
        try {
            try {
                send(out, "layout", file.layout());
                Report report = file.run(save,
                        (done, total) -> send(out, "progress", Map.of("done", done, "total", total)));
                send(out, report.status() == 200 ? "result" : "problem", report.body());
            } catch (ClientGone e) {
                throw e;
            } catch (RuntimeException e) {
                send(out, "problem", Json.parse(ProblemMapper.bodyOf(ProblemMapper.problemOf(e, message -> {}))));
            }
        } catch (ClientGone e) {
            // The import is rolled back, and nobody is left to tell.
        }
    }

    private static void send(OutputStream out, String kind, Object value) {
        try {
            out.write(Json.write(Map.of(kind, value)));
            out.write('\n');
            out.flush();
            if (CDI.current().select(Caller.class).stream().anyMatch(Caller::hasHungUp)) {
                throw new IOException("The connection is closed.");
            }
        } catch (IOException e) {
            throw new ClientGone(e);
        }
    }

    private static final class ClientGone extends RuntimeException {

        ClientGone(IOException cause) {
            super(cause);
        }
    }
}
