package com.iorga.ivif.ja.preferences;

import com.iorga.ivif.ja.database.OwnTables;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.TreeMap;

/** What users have set up in their grids: a text for each user, grid and name. */
@ApplicationScoped
public class Preferences {

    /** No key refers to the accounts, since a user of an OpenID Connect provider has none. */
    public static final String TABLE = "ivif_preference (user_name varchar(255) not null,"
            + " grid_name varchar(255) not null, name varchar(100) not null, content text not null,"
            + " primary key (user_name, grid_name, name))";
    private static final String OF_GRID = " where user_name = ? and grid_name = ?";

    @Inject
    OwnTables tables;

    public Map<String, String> of(String user, String grid) {
        Map<String, String> found = new TreeMap<>();
        tables.run("select name, content from ivif_preference" + OF_GRID, user, grid)
                .forEach(row -> found.put(row.get(0), row.get(1)));
        return found;
    }

    public int countOf(String user) {
        String count = tables.run("select count(*) from ivif_preference where user_name = ?", user).get(0).get(0);
        return Integer.parseInt(count);
    }

    public void put(String user, String grid, String name, String content) {
        if (!of(user, grid).containsKey(name)) {
            try {
                tables.run("insert into ivif_preference (user_name, grid_name, name, content) values (?, ?, ?, ?)",
                        user, grid, name, content);
                return;
            } catch (IllegalStateException e) {
                // Another request may have been quicker.
                if (!of(user, grid).containsKey(name)) {
                    throw e;
                }
            }
        }
        tables.run("update ivif_preference set content = ?" + OF_GRID + " and name = ?", content, user, grid, name);
    }

    public void remove(String user, String grid, String name) {
        tables.run("delete from ivif_preference" + OF_GRID + " and name = ?", user, grid, name);
    }

    public void removeAll(String user) {
        tables.run("delete from ivif_preference where user_name = ?", user);
    }
}
