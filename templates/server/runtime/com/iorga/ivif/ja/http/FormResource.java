package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.view.Identity;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Collections;
import java.util.Map;

/** The routes of a form. */
public abstract class FormResource<E> extends ViewResource<E> {

    /** {@code key} is a JSON object with the key's values, as a row has them. */
    @GET
    @PermitAll
    @Path("/load")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] load(@QueryParam("key") String key) {
        Reach reach = Reach.of(authorize(null));
        Identity.Key wanted = keyIn(view(), Json.parse(key));
        return Json.write(records.toJson(reach.view(), wanted, rowOf(reach, wanted)));
    }

    /** The display name of a record that the form can load. */
    @GET
    @PermitAll
    @Path("/label")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] label(@QueryParam("key") String key) {
        Reach reach = Reach.of(authorize(null));
        Identity.Key wanted = keyIn(view(), Json.parse(key));
        rowOf(reach, wanted);
        return Json.write(Collections.singletonMap("label", records.labelOf(view().identity(), wanted)));
    }

    private Map<String, Object> rowOf(Reach reach, Identity.Key key) {
        Map<String, Object> values = records.row(reach, key);
        if (values == null) {
            throw new Problem(404, t("There is no such record."));
        }
        return values;
    }
}
