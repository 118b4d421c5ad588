package com.iorga.ivif.ja.security;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.security.Accounts.Account;
import com.iorga.ivif.ja.security.Tokens.Issued;
import com.iorga.ivif.ja.security.Tokens.Token;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What users do with their own API tokens. */
@Path("/security/tokens")
@Produces(MediaType.APPLICATION_JSON)
public class TokensResource {

    private static final int MOST_TOKENS = 100;
    private static final int MOST_DAYS = 3650;

    @Inject
    SecurityService security;

    @Inject
    Accounts accounts;

    @Inject
    Tokens tokens;

    @Context
    HttpHeaders headers;

    @GET
    public List<Token> list() {
        return tokens.of(owner().name());
    }

    /** Takes {@code {name, roles, days}}. Without roles it gets all of the user's, and without days no end. */
    @POST
    @Path("/create")
    @Consumes(MediaType.APPLICATION_JSON)
    public Issued create(byte[] body) {
        Account owner = owner();
        JsonNode json = Json.parse(body);
        String name = json.path("name").asText("").strip();
        if (!name.matches("\\P{C}{1,100}")) {
            throw new Problem(400, t("A token needs a name of up to 100 characters."));
        }
        if (tokens.of(owner.name()).size() >= MOST_TOKENS) {
            throw new Problem(400, t("An account has at most {0} tokens. Revoke one first.", MOST_TOKENS));
        }
        return tokens.issue(owner.name(), name, rolesIn(json.path("roles")), endAfter(json.path("days")));
    }

    /** Takes {@code {id}}, and answers with the tokens that are left. */
    @POST
    @Path("/revoke")
    @Consumes(MediaType.APPLICATION_JSON)
    public List<Token> revoke(byte[] body) {
        String id = Json.parse(body).path("id").asText("");
        if (list().stream().noneMatch(token -> token.id().equals(id))) {
            throw new Problem(404, t("You have no such token."));
        }
        tokens.revoke(owner().name(), id);
        return list();
    }

    private List<String> rolesIn(JsonNode json) {
        if (json.isMissingNode() || json.isNull()) {
            return List.copyOf(security.getCurrentRoles());
        }
        if (!json.isArray()) {
            throw new Problem(400, t("The roles must be a list."));
        }
        List<String> roles = new ArrayList<>();
        for (JsonNode role : json) {
            if (!security.getCurrentRoles().contains(role.asText())) {
                throw new Problem(403, t("You do not have the role \"{0}\".", role.asText()));
            }
            roles.add(role.asText());
        }
        return roles;
    }

    private static Instant endAfter(JsonNode days) {
        if (days.isMissingNode() || days.isNull()) {
            return null;
        }
        if (!days.isInt() || days.asInt() < 1 || days.asInt() > MOST_DAYS) {
            throw new Problem(400, t("The days must be a whole number from 1 to {0}.", MOST_DAYS));
        }
        return Instant.now().plus(Duration.ofDays(days.asInt()));
    }

    private Account owner() {
        Refusals.refuseToken(headers);
        return accounts.find(security.getCurrentUserName())
                .orElseThrow(() -> new Problem(403, t("Only a user with an account of this application has tokens.")));
    }
}
