package com.iorga.ivif.ja.dashboard;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.search.Narrowing;
import com.iorga.ivif.ja.security.Refusals;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;

/** The routes of a dashboard, and the filters with which grids find the rows behind its values. */
public abstract class DashboardResource implements Narrowing {

    @Inject
    SecurityService security;

    @Inject
    EntityManager entityManager;

    protected abstract Dashboard dashboard();

    @GET
    @PermitAll
    @Path("/rights")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] rights() {
        security.requireAnyRole(dashboard().allowedRoles());
        List<String> closed = dashboard().tiles().stream().filter(tile -> !tile.isOpen()).map(Tile::name).toList();
        return Json.write(Map.of("closed", closed));
    }

    @GET
    @PermitAll
    @Path("/tiles/{name}")
    @Produces(MediaType.APPLICATION_JSON)
    public byte[] compute(@PathParam("name") String name, @QueryParam("zone") String zone) {
        security.requireAnyRole(dashboard().allowedRoles());
        Tile tile = dashboard().tiles().stream().filter(each -> each.hasValues() && each.name().equals(name))
                .findFirst().orElseThrow(() -> new Problem(404, t("There is no figure or chart \"{0}\".", name)));
        return Json.write(opened(tile).compute(entityManager, MonthGrouping.zoneNamed(zone)));
    }

    @Override
    public List<Restriction> restrictionsFor(View<?> view, String name, JsonNode value) {
        for (Tile tile : dashboard().tiles()) {
            if (dashboard().filterOf(tile).equals(name) && tile.opens(view)) {
                security.requireAnyRole(dashboard().allowedRoles());
                return opened(tile).rowsBehind(value);
            }
        }
        return List.of();
    }

    private static Tile opened(Tile tile) {
        if (!tile.isOpen()) {
            throw Refusals.noRole();
        }
        return tile;
    }
}
