package com.iorga.ivif.ja.preferences;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;

/**
 * A user's own columns and saved filters of a grid. The names in them mean nothing here: the browser passes over those
 * that the grid no longer has. Every route answers with all that is then stored.
 */
@Path("/_preferences/{grid}")
@Produces(MediaType.APPLICATION_JSON)
public class PreferencesResource {

    /** The name under which the columns are stored. No filter can have it. */
    private static final String COLUMNS = "";
    private static final int MOST_ENTRIES = 1000;
    private static final int MOST_BYTES = 32_000;
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_GRID = 255;

    private record Filter(String name, JsonNode query) {}

    private record Stored(JsonNode columns, List<Filter> filters) {}

    @Inject
    SecurityService security;

    @Inject
    Preferences preferences;

    @GET
    public byte[] list(@PathParam("grid") String grid) {
        Map<String, String> stored = preferences.of(security.getCurrentUserName(), checked(grid));
        JsonNode columns = Json.parse(stored.getOrDefault(COLUMNS, "{\"order\": [], \"hidden\": []}"));
        stored.remove(COLUMNS);
        return Json.write(new Stored(columns,
                stored.keySet().stream().map(name -> new Filter(name, Json.parse(stored.get(name)))).toList()));
    }

    /** Takes {@code {order, hidden}}, two lists of keys. */
    @POST
    @Path("/columns")
    @Consumes(MediaType.APPLICATION_JSON)
    public byte[] arrange(@PathParam("grid") String grid, byte[] body) {
        JsonNode order = Json.parse(body).path("order");
        JsonNode hidden = Json.parse(body).path("hidden");
        if (!order.isArray() || !hidden.isArray() || !hasOnlyTexts(order) || !hasOnlyTexts(hidden)) {
            throw new Problem(400, t("\"order\" and \"hidden\" must be lists of keys."));
        }
        return store(checked(grid), COLUMNS, Map.of("order", order, "hidden", hidden));
    }

    /** Takes {@code {name, query}}, and replaces a filter of that name. */
    @POST
    @Path("/filters/save")
    @Consumes(MediaType.APPLICATION_JSON)
    public byte[] saveFilter(@PathParam("grid") String grid, byte[] body) {
        JsonNode json = Json.parse(body);
        if (!json.path("query").isObject() || !hasOnlyTexts(json.path("query"))) {
            throw new Problem(400, t("\"query\" must be an object whose values are texts."));
        }
        return store(checked(grid), nameIn(json), json.path("query"));
    }

    /** Takes {@code {name}}. */
    @POST
    @Path("/filters/delete")
    @Consumes(MediaType.APPLICATION_JSON)
    public byte[] deleteFilter(@PathParam("grid") String grid, byte[] body) {
        preferences.remove(security.getCurrentUserName(), checked(grid), nameIn(Json.parse(body)));
        return list(grid);
    }

    private byte[] store(String grid, String name, Object value) {
        String user = security.getCurrentUserName();
        byte[] content = Json.write(value);
        if (content.length > MOST_BYTES) {
            throw new Problem(413, t("This is too large to be saved."));
        }
        if (preferences.countOf(user) >= MOST_ENTRIES && !preferences.of(user, grid).containsKey(name)) {
            throw new Problem(400, t("You have too many saved filters. Delete one first."));
        }
        preferences.put(user, grid, name, new String(content, StandardCharsets.UTF_8));
        return list(grid);
    }

    private static String nameIn(JsonNode json) {
        String name = json.path("name").asText("").strip();
        if (!isName(name, LONGEST_NAME)) {
            throw new Problem(400, t("A filter needs a name of up to 100 characters."));
        }
        return name;
    }

    private static String checked(String grid) {
        if (!isName(grid, LONGEST_GRID)) {
            throw new Problem(404, t("There is no such grid."));
        }
        return grid;
    }

    private static boolean isName(String text, int longest) {
        return text.length() <= longest && text.matches("[^\\p{Cc}\\p{Cs}]+");
    }

    private static boolean hasOnlyTexts(JsonNode json) {
        return StreamSupport.stream(json.spliterator(), false).allMatch(JsonNode::isTextual);
    }
}
