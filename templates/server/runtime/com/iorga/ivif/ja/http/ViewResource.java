package com.iorga.ivif.ja.http;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.images.Thumbnails;
import com.iorga.ivif.ja.save.NewRecords;
import com.iorga.ivif.ja.save.RowKeys;
import com.iorga.ivif.ja.save.Saver;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.search.SearchParser;
import com.iorga.ivif.ja.search.SearchRequest;
import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.Rights;
import com.iorga.ivif.ja.view.View;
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
import java.util.List;

/**
 * The routes that grids and forms share. Their {@code filter} is that of a search: it gives the grid's query its
 * parameters, and names the action that the grid was opened by. A name such as {@code lines.product} is a column of a
 * form's collection.
 */
public abstract class ViewResource<E> {

    @Inject
    SearchParser parser;

    @Inject
    Records records;

    @Inject
    NewRecords newRecords;

    @Inject
    Saver saver;

    @Inject
    SecurityService security;

    protected abstract View<E> view();

    protected abstract EntityBaseService<E, ?> service();

    /** Stores the new and changed records of a save. What the client sent has been validated by then. */
    protected void store(List<E> entities) {
        service().save(entities);
    }

    @POST
    @PermitAll
    @Path("/save")
    @Consumes(MediaType.APPLICATION_JSON)
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] save(@QueryParam("filter") String filter, byte[] body) {
        return Json.write(saver.save(view(), authorizeEdit(filter), Json.parse(body), this::store, service()::delete));
    }

    @GET
    @PermitAll
    @Path("/rights")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] rights() {
        return Json.write(Rights.of(admitted()));
    }

    @GET
    @PermitAll
    @Path("/blank")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] blank(@QueryParam("filter") String filter, @QueryParam("collection") String collection) {
        SearchRequest request = authorizeEdit(filter);
        View<?> view = collection == null ? request.view() : request.view().collection(collection).rows();
        return Json.write(records.toJson(view, null, newRecords.blank(view, collection == null ? request.scopes() : List.of())));
    }

    @GET
    @PermitAll
    @Path("/choices/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] choices(@PathParam("name") String name, @QueryParam("text") String text) {
        authorizeEdit(null);
        return Json.write(records.choices(choosable(name), text));
    }

    @GET
    @PermitAll
    @Path("/related/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] related(@PathParam("name") String name, @QueryParam("key") String key) {
        authorizeEdit(null);
        Identity<?> target = choosable(name);
        View<?> view = viewOf(name);
        Column column = view.column(columnOf(name));
        String relation = column == null ? columnOf(name) : column.property();
        return Json.write(newRecords.through(view, relation, target, Json.parse(key)));
    }

    @GET
    @PermitAll
    @Path("/download/{name}")
    public Response download(@PathParam("name") String name, @QueryParam("key") String key, @QueryParam("filter") String filter) {
        return Downloads.of(fileAt(name, key, filter), columnOf(name));
    }

    @GET
    @PermitAll
    @Path("/thumbnail/{name}")
    public Response thumbnail(@PathParam("name") String name, @QueryParam("key") String key,
            @QueryParam("filter") String filter) {
        StoredFile small = Thumbnails.of(fileAt(name, key, filter));
        if (small == null) {
            throw new Problem(404, t("This file has no thumbnail."));
        }
        return Downloads.of(small, columnOf(name));
    }

    private StoredFile fileAt(String name, String key, String filter) {
        SearchRequest request = authorize(filter);
        View<?> view = viewOf(name);
        Column column = view.column(columnOf(name));
        boolean isFile = column != null && column.type() == Types.BINARY && column.expression() != null;
        StoredFile file = isFile ? fileOf(Reach.of(request), name, column, keyIn(view, Json.parse(key))) : null;
        if (file == null) {
            throw new Problem(404, t("There is no such file."));
        }
        return file;
    }

    /** Every route asks for this before it reads the request, since the model may permit the view to all. */
    View<E> admitted() {
        view().requireAccess(security);
        return view().forUser();
    }

    /** Checks the roles of the view, and of any action that the filter names. */
    SearchRequest authorize(String filter) {
        return parser.parseFilter(admitted(), Json.parse(filter));
    }

    static Identity.Key keyIn(View<?> view, JsonNode row) {
        Identity.Key key = RowKeys.read(view.identity(), row, (field, message) -> {
            throw new Problem(400, "\"" + field + "\" " + message + ".");
        });
        if (key == null) {
            throw new Problem(400, t("The key of the record is missing."));
        }
        return key;
    }

    SearchRequest authorizeEdit(String filter) {
        SearchRequest request = authorize(filter);
        if (!view().isEditable()) {
            throw new Problem(403, t("This view is not editable."));
        }
        return request;
    }

    /** An item is within reach only through a record that is. */
    private StoredFile fileOf(Reach rows, String name, Column column, Identity.Key key) {
        Reach reach = name.contains(".") ? records.reachOfItem(rows, itemsOf(name), key) : rows;
        return reach == null ? null : records.file(reach, column, key);
    }

    /** Records are listed for choosing only where the view lets one be chosen. */
    private Identity<?> choosable(String name) {
        View<?> view = viewOf(name);
        Column column = view.column(columnOf(name));
        if (column != null && column.isWritable() && column.chosen() != null) {
            return column.chosen();
        }
        for (Identity.Part part : view.identity().parts()) {
            if (view.isEditable() && part.name().equals(columnOf(name)) && part.type() instanceof Identity<?> target) {
                return target;
            }
        }
        return view.collections().stream()
                .filter(items -> items.key().equals(name) && items.mode() == Items.Mode.LINKS && items.rows().isEditable())
                .<Identity<?>>map(items -> items.rows().identity())
                .findFirst()
                .orElseThrow(() -> new Problem(404, t("There is nothing to choose for \"{0}\".", name)));
    }

    private View<?> viewOf(String name) {
        View<?> view = name.contains(".") ? itemsOf(name).rows() : admitted();
        view.requireOpen(columnOf(name));
        return view;
    }

    private Items itemsOf(String name) {
        return admitted().collection(name.substring(0, name.indexOf('.')));
    }

    private static String columnOf(String name) {
        return name.substring(name.indexOf('.') + 1);
    }
}
