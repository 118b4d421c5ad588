package com.iorga.ivif.ja.save;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts things after those that they need, and otherwise leaves them in the order given. */
final class Ordering<T> {

    private record Need<T>(T first, boolean isStrict) {}

    private final Map<T, List<Need<T>>> needs = new IdentityHashMap<>();

    /** In a circle, a need that is not strict gives way. */
    void add(T first, T then, boolean isStrict) {
        needs.computeIfAbsent(then, key -> new ArrayList<>()).add(new Need<>(first, isStrict));
    }

    List<T> sort(List<T> things) {
        return sorted(sorted(things, false), true);
    }

    private List<T> sorted(List<T> things, boolean onlyStrict) {
        Set<T> open = Collections.newSetFromMap(new IdentityHashMap<>());
        open.addAll(things);
        List<T> sorted = new ArrayList<>();
        things.forEach(thing -> place(thing, onlyStrict, open, sorted));
        return sorted;
    }

    private void place(T thing, boolean onlyStrict, Set<T> open, List<T> sorted) {
        if (open.remove(thing)) {
            for (Need<T> need : needs.getOrDefault(thing, List.of())) {
                if (need.isStrict() || !onlyStrict) {
                    place(need.first(), onlyStrict, open, sorted);
                }
            }
            sorted.add(thing);
        }
    }
}
