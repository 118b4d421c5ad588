package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Identity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

record ListCarrier(Carrier item) implements Carrier {

    private static final int MAX_ITEMS = 1000;

    @Override
    public Object read(JsonNode json, Spot spot) {
        if (!json.isArray() || json.size() > MAX_ITEMS) {
            throw new InvalidValue(t("must be a list of at most {0} items", MAX_ITEMS));
        }
        Object[] items = new Object[json.size()];
        // Two calls that lock their records in the same order cannot each wait for the other.
        Comparator<Integer> byKey = Comparator.comparing(
                index -> item instanceof RecordCarrier records ? String.valueOf(records.keyIn(json.get(index))) : "");
        IntStream.range(0, items.length).boxed().sorted(byKey)
                .forEach(index -> items[index] = spot.read(item, json.get(index), true));
        List<Object> list = new ArrayList<>(Arrays.asList(items));
        if (item instanceof RecordCarrier) {
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            list.removeIf(record -> !seen.add(record));
        }
        return list;
    }

    @Override
    public Object write(Object value) {
        List<Object> written = new ArrayList<>();
        for (Object each : (Collection<?>) value) {
            Object json = each == null ? null : item.write(each);
            // A record that is out of the user's reach leaves no trace.
            if (json != null || each == null) {
                written.add(json);
            }
        }
        return written;
    }

    @Override
    public Identity<?> chosen() {
        return item.chosen();
    }
}
