package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.iorga.ivif.ja.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The JSON of the protocol. It has a mapper of its own, which the application's Jackson settings do not change. */
public final class Json {

    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .build();

    static {
        // The size of the body is the limit; a file is one long string.
        MAPPER.getFactory().setStreamReadConstraints(
                MAPPER.getFactory().streamReadConstraints().rebuild().maxStringLength(Integer.MAX_VALUE).build());
    }

    private Json() {}

    public static JsonNode parse(byte[] body) {
        try {
            return body == null ? MissingNode.getInstance() : MAPPER.readTree(body);
        } catch (IOException | NumberFormatException e) {
            throw new Problem(400, t("The request is not valid JSON."));
        }
    }

    public static JsonNode parse(String text) {
        return parse(text == null ? null : text.getBytes(StandardCharsets.UTF_8));
    }

    public static byte[] write(Object value) {
        try {
            return MAPPER.writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }
}
