package com.iorga.ivif.ja.command;

import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.search.Records;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;

/** The routes of an operation. They check the roles themselves, since the model may permit it to all. */
public abstract class CommandResource {

    @Inject
    CommandRunner runner;

    @Inject
    Records records;

    @Inject
    SecurityService security;

    protected abstract Command command();

    /** Null for an operation that returns nothing. */
    protected abstract Object invoke(Command.Given given);

    @POST
    @PermitAll
    @Consumes(MediaType.APPLICATION_JSON)
    public Response call(byte[] body) {
        command().requireAccess(security);
        return runner.run(command(), Json.parse(body), this::invoke);
    }

    @GET
    @PermitAll
    @Path("/choices/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] choices(@PathParam("name") String name, @QueryParam("text") String text) {
        command().requireAccess(security);
        return Json.write(records.choices(command().chosenFor(name), text));
    }
}
