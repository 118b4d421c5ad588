package com.iorga.ivif.ja.http;

import com.iorga.ivif.ja.GridSearchResult;
import com.iorga.ivif.ja.SearchResults;
import com.iorga.ivif.ja.importing.Import;
import com.iorga.ivif.ja.importing.ImportOptions;
import com.iorga.ivif.ja.search.CsvExport;
import com.iorga.ivif.ja.search.Export;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.search.Totals;
import com.iorga.ivif.ja.sheets.XlsxWriter;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import jakarta.ws.rs.core.UriInfo;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** The routes of a grid. */
public abstract class GridResource<E> extends ViewResource<E> {

    private record Page(List<Map<String, Object>> results, long total, long limit, long offset) {}

    @Inject
    CsvExport csv;

    @Inject
    Export export;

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
    public Response export(@QueryParam("search") String search, @QueryParam("format") String format, @QueryParam("zone") String zone) {
        SearchRequest request = parser.parse(admitted(), Json.parse(search));
        String name = view().identity().entityName();
        if ("xlsx".equals(format)) {
            ZoneId clocks = ImportOptions.zoneOf(zone);
            StreamingOutput workbook = out -> export.write(request, this::find, new XlsxWriter(out, name, clocks));
            return Downloads.of(workbook, XlsxWriter.MEDIA_TYPE, name + ".xlsx");
        }
        if (format != null && !format.equals("csv")) {
            throw ImportOptions.wrong("format", format);
        }
        StreamingOutput rows = out -> csv.write(request, this::find, new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        return Downloads.of(rows, "text/csv;charset=UTF-8", name + ".csv");
    }

    /** The body is the file, of whatever media type. {@link ImportOptions} has the other parameters. */
    @POST
    @PermitAll
    @Path("/import")
    @Consumes(MediaType.WILDCARD)
    public Response importFile(@Context UriInfo address, @HeaderParam("Accept") String accept, byte[] file) {
        SearchRequest request = authorizeEdit(address.getQueryParameters().getFirst("filter"));
        return ImportAnswers.of(new Import(request, file, ImportOptions.of(address.getQueryParameters())),
                rows -> saver.save(view(), request, rows, this::store, service()::delete), accept);
    }
}
