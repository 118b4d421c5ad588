package com.iorga.ivif.ja.security;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.security.Accounts.Account;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Cookie;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What users do with their own login. The server itself takes the login, at /api/security/login. */
@Path("/security")
@Produces(MediaType.APPLICATION_JSON)
public class SecurityResource {

    /** Ends the name of the cookie that holds the token of {@link Sessions}. */
    public static final String TOKEN_SUFFIX = "-id";

    private static final int SHORTEST_PASSWORD = 8;

    /** Someone who logs in elsewhere, as through OpenID Connect, has no account here. */
    public record CurrentUser(String name, List<String> roles, boolean hasAccount, boolean managesAccounts) {}

    @Inject
    SecurityService security;

    @Inject
    Accounts accounts;

    @Inject
    Sessions sessions;

    @Inject
    @ConfigProperty(name = "ivif.session.cookie")
    String cookieName;

    static String acceptable(String password) {
        if (password.length() < SHORTEST_PASSWORD) {
            throw new Problem(400, t("A password has at least {0} characters.", SHORTEST_PASSWORD));
        }
        int bytes = password.getBytes(StandardCharsets.UTF_8).length;
        if (bytes > PasswordHasher.MOST_BYTES) {
            throw new Problem(400, t("A password has at most {0} bytes, and this one has {1}. A character outside ASCII takes two to four.", PasswordHasher.MOST_BYTES, bytes));
        }
        return password;
    }

    @GET
    @Path("/currentRoles")
    public List<String> currentRoles() {
        return security.getCurrentRoles().stream().sorted().toList();
    }

    @GET
    @Path("/currentUser")
    public CurrentUser currentUser() {
        Optional<Account> account = accounts.find(security.getCurrentUserName());
        return new CurrentUser(security.getCurrentUserName(), currentRoles(), account.isPresent(), account.filter(Account::managesAccounts).isPresent());
    }

    /** Takes {@code {current, password}}, and ends the account's other logins. */
    @POST
    @Path("/password")
    @Consumes(MediaType.APPLICATION_JSON)
    public void changePassword(@Context HttpHeaders headers, byte[] body) {
        JsonNode json = Json.parse(body);
        String password = acceptable(json.path("password").asText(""));
        Account account = accounts.authenticate(security.getCurrentUserName(), json.path("current").asText(""))
                .orElseThrow(() -> new Problem(400, t("The current password is wrong.")));
        accounts.setPassword(account.name(), password, tokenIn(headers));
    }

    @POST
    @Path("/logout")
    @PermitAll
    public Response logout(@Context HttpHeaders headers) {
        sessions.close(tokenIn(headers));
        return Response.noContent().cookie(expired(cookieName), expired(cookieName + TOKEN_SUFFIX)).build();
    }

    private String tokenIn(HttpHeaders headers) {
        Cookie cookie = headers.getCookies().get(cookieName + TOKEN_SUFFIX);
        return cookie == null ? "" : cookie.getValue();
    }

    private static NewCookie expired(String name) {
        return new NewCookie.Builder(name).value("").path("/").maxAge(0).httpOnly(true).build();
    }
}
