package com.iorga.ivif.ja.security;

import com.iorga.ivif.ja.SecurityService;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells a client who it is. The server itself takes the login, at /api/security/login. */
@Path("/security")
@Produces(MediaType.APPLICATION_JSON)
public class SecurityResource {

    public record CurrentUser(String name, List<String> roles) {}

    @Inject
    SecurityService security;

    @ConfigProperty(name = "ivif.session.cookie")
    String cookieName;

    @GET
    @Path("/currentRoles")
    public List<String> currentRoles() {
        return security.getCurrentRoles().stream().sorted().toList();
    }

    @GET
    @Path("/currentUser")
    public CurrentUser currentUser() {
        return new CurrentUser(security.getCurrentUserName(), currentRoles());
    }

    @POST
    @Path("/logout")
    @PermitAll
    public Response logout() {
        return Response.noContent().cookie(new NewCookie.Builder(cookieName).value("").path("/").maxAge(0).httpOnly(true).build()).build();
    }
}
