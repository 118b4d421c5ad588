package com.iorga.ivif.ja.pages;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.http.Json;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The routes of all controllers, whose actions check the login themselves. No grid can have this address, since the name of a grid starts with a letter. */
@Path("/_pages")
@Consumes(MediaType.APPLICATION_JSON)
@Produces(MediaType.APPLICATION_JSON)
public class PageResource {

    @Inject
    PageRunner runner;

    @Inject
    Texts texts;

    @Inject
    @ConfigProperty(name = "ivif.map.tiles")
    Optional<String> tiles;

    @Inject
    @ConfigProperty(name = "ivif.map.attribution")
    Optional<String> attribution;

    /** Runs a default action: {@code {entry}}. */
    @POST
    @PermitAll
    @Path("/open")
    public byte[] open(@Context HttpHeaders headers, byte[] body) {
        return Json.write(runner.open(read(headers, body).path("entry").asText()));
    }

    /** Runs an action that a page offered: {@code {token, offer, values}}. */
    @POST
    @PermitAll
    @Path("/act")
    public byte[] act(@Context HttpHeaders headers, byte[] body) {
        JsonNode request = read(headers, body);
        return Json.write(runner.act(request.path("token").asText(), request.path("offer").asInt(-1), request.path("values")));
    }

    /** Shows a page again: {@code {token}}. */
    @POST
    @PermitAll
    @Path("/show")
    public byte[] show(@Context HttpHeaders headers, byte[] body) {
        return Json.write(runner.show(read(headers, body).path("token").asText()));
    }

    @GET
    @Path("/map")
    public Map<String, String> map() {
        return Map.of("tiles", tiles.orElse(""), "attribution", attribution.orElse(""));
    }

    private JsonNode read(HttpHeaders headers, byte[] body) {
        texts.prefer(headers.getAcceptableLanguages());
        return Json.parse(body);
    }
}
