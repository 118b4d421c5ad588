package com.iorga.ivif.ja.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Joins the OpenAPI documents of the views into one. It closes the streams that it is given. */
public final class ApiDescription {

    /** The resource with what all views share. */
    public static final String SHARED = "META-INF/openapi.json";
    /** The folders of resources with a document for each view and command. */
    public static final List<String> FOLDERS = List.of(
            "META-INF/ivif/grids", "META-INF/ivif/forms", "META-INF/ivif/dashboards", "META-INF/ivif/commands");

    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode whole;

    public ApiDescription(InputStream shared) throws IOException {
        whole = JSON.readTree(shared);
    }

    public void add(InputStream document) throws IOException {
        JsonNode view = JSON.readTree(document);
        for (String part : List.of("/paths", "/components/schemas")) {
            whole.withObject(part).setAll((ObjectNode) view.at(part));
        }
    }

    public byte[] toBytes() throws IOException {
        return JSON.writeValueAsBytes(whole);
    }
}
