package com.iorga.ivif.ja.dashboard;

import java.util.ArrayList;
import java.util.List;

/** What a dashboard may work out. A client can ask for nothing that is not listed here. */
public final class Dashboard {

    private final String name;
    private final List<Tile> tiles = new ArrayList<>();
    private List<String> roles = List.of();

    private Dashboard(String name) {
        this.name = name;
    }

    public static Dashboard named(String name) {
        return new Dashboard(name);
    }

    public Dashboard roles(String... allowed) {
        roles = List.of(allowed);
        return this;
    }

    public Dashboard tile(Tile tile) {
        tiles.add(tile);
        return this;
    }

    List<String> allowedRoles() {
        return roles;
    }

    List<Tile> tiles() {
        return tiles;
    }

    /** The name under which a search asks for the rows of a tile. No column or action can have it. */
    String filterOf(Tile tile) {
        return "@" + name + "." + tile.name();
    }
}
