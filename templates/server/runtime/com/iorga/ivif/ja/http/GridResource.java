package com.iorga.ivif.ja.http;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.search.CsvExport;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.search.Totals;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** The routes of a grid. */
public abstract class GridResource<E> extends ViewResource<E> {

    private record Page(List<Map<String, Object>> results, long total, long limit, long offset) {}

    @Inject
    CsvExport csv;

    protected abstract SearchResults<? extends GridSearchResult> find(SearchRequest request);

    @POST
    @PermitAll
    @Path("/search")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] search(byte[] body) {
        SearchRequest request = parser.parse(admitted(), Json.parse(body));
        SearchResults<? extends GridSearchResult> found = find(request);
        List<Map<String, Object>> rows = found.getResults().stream().map(row -> request.view().toJson(row.values())).toList();
        return Json.write(new Page(rows, found.getTotal(), found.getLimit(), found.getOffset()));
    }

    /** Takes the body of a search. It has a route of its own, so that no page of rows waits for the sums. */
    @POST
    @PermitAll
    @Path("/totals")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] totals(byte[] body) {
        return Json.write(Totals.of(parser.parse(admitted(), Json.parse(body)), this::find));
    }

    /** {@code search} is the body of a search; its limit and offset do not count. */
    @GET
    @PermitAll
    @Path("/export")
    public Response export(@QueryParam("search") String search) {
        SearchRequest request = parser.parse(admitted(), Json.parse(search));
        StreamingOutput rows = out -> csv.write(request, this::find, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        return Downloads.of(rows, "text/csv;charset=UTF-8", view().identity().entityName() + ".csv");
    }
}
