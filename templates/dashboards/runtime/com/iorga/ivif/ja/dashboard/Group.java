package com.iorga.ivif.ja.dashboard;

import java.util.Map;

/**
 * One value of a chart, as it travels.
 *
 * @param kind "group", or for what is summed up beside the groups, "none", "others", "earlier" or "later"
 * @param filter finds its rows in the tile's grid
 */
record Group(String kind, Object key, String label, Object value, long rows, Map<String, Object> filter) {

    static Group of(Object key, String label, Total total, Map<String, Object> filter) {
        return new Group("group", key, label, total.value(), total.rows(), filter);
    }

    static Group rest(String kind, Total total, Map<String, Object> filter) {
        return new Group(kind, null, null, total.value(), total.rows(), filter);
    }
}
