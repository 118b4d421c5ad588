package com.iorga.ivif.ja.security;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.security.Accounts.Account;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** For those who manage accounts. Each route answers with the new listing. */
@Path("/security/accounts")
@Produces(MediaType.APPLICATION_JSON)
@Transactional
public class AccountsResource {

    public record Listing(List<Account> accounts, List<String> roles) {}

    @Inject
    SecurityService security;

    @Inject
    Accounts accounts;

    @Inject
    ModelRoles roles;

    @Context
    HttpHeaders headers;

    @GET
    public Listing list() {
        requireManager();
        return new Listing(accounts.all(), roles.names());
    }

    /** Takes {@code {name, isNew, password, roles, disabled, managesAccounts}}. Without a password, the old one stays. */
    @POST
    @Path("/save")
    @Consumes(MediaType.APPLICATION_JSON)
    public Listing save(byte[] body) {
        requireManager();
        JsonNode json = Json.parse(body);
        String name = json.path("name").asText("");
        String password = json.path("password").asText("");
        if (json.path("isNew").asBoolean()) {
            create(name, password);
        }
        Account account = existing(name);
        boolean disabled = json.path("disabled").asBoolean(account.disabled());
        boolean manages = json.path("managesAccounts").asBoolean(account.managesAccounts());
        if (disabled || !manages) {
            refuseOwn(name);
        }
        if (!password.isEmpty() && !json.path("isNew").asBoolean()) {
            accounts.setPassword(name, SecurityResource.acceptable(password));
        }
        accounts.setDisabled(name, disabled);
        accounts.setManagesAccounts(name, manages);
        if (json.has("roles")) {
            setRoles(account, json.get("roles"));
        }
        return list();
    }

    @POST
    @Path("/delete")
    @Consumes(MediaType.APPLICATION_JSON)
    public Listing delete(byte[] body) {
        requireManager();
        String name = existing(Json.parse(body).path("name").asText("")).name();
        refuseOwn(name);
        accounts.delete(name);
        return list();
    }

    private void create(String name, String password) {
        // HTTP Basic cannot carry a colon in a name.
        if (!name.matches("[\\p{L}\\p{N}_.@+-]{1,100}")) {
            throw new Problem(400, t("A user name has up to 100 letters, digits and _ . @ + -"));
        }
        if (accounts.all().stream().anyMatch(other -> other.name().equalsIgnoreCase(name))) {
            throw new Problem(409, t("There is an account \"{0}\" already.", name));
        }
        accounts.create(name, SecurityResource.acceptable(password));
    }

    private void setRoles(Account account, JsonNode json) {
        Set<String> wanted = new TreeSet<>();
        json.forEach(role -> wanted.add(role.asText()));
        for (String role : wanted) {
            if (!account.roles().contains(role) && !roles.names().contains(role)) {
                throw new Problem(400, t("The model has no role \"{0}\".", role));
            }
            accounts.grant(account.name(), role);
        }
        account.roles().stream().filter(role -> !wanted.contains(role)).forEach(role -> accounts.revoke(account.name(), role));
    }

    private Account existing(String name) {
        return accounts.find(name).orElseThrow(() -> new Problem(404, t("There is no such account.")));
    }

    private void refuseOwn(String name) {
        if (name.equals(security.getCurrentUserName())) {
            throw new Problem(400, t("You cannot lock yourself out. Ask someone else who manages accounts."));
        }
    }

    private void requireManager() {
        Refusals.refuseToken(headers);
        if (accounts.find(security.getCurrentUserName()).filter(Account::managesAccounts).isEmpty()) {
            throw new Problem(403, t("You do not manage accounts."));
        }
    }
}
