package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.history.Timeline;
import com.iorga.ivif.ja.search.Records.Reach;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;

/** The routes of a form whose records have a history. */
public abstract class HistoryResource<E> extends FormResource<E> {

    private static final int USUAL_ENTRIES = 50;
    private static final int MOST_ENTRIES = 1000;

    @Inject
    Timeline timeline;

    /** It names users, so it needs a login even where the form is open to all. */
    @GET
    @PermitAll
    @Path("/history")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] history(@QueryParam("key") String key, @QueryParam("limit") String limit,
            @QueryParam("offset") String offset) {
        security.requireLogin();
        Reach reach = Reach.of(authorize(null));
        return Json.write(timeline.read(reach, keyIn(view(), Json.parse(key)),
                Math.min(countIn("limit", limit, USUAL_ENTRIES), MOST_ENTRIES), countIn("offset", offset, 0)));
    }

    private static int countIn(String name, String given, int otherwise) {
        if (given != null && !given.matches("\\d{1,9}")) {
            throw new Problem(400, t("\"{0}\" must be a whole number, and not negative.", name));
        }
        return given == null ? otherwise : Integer.parseInt(given);
    }
}
