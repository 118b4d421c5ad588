package com.iorga.ivif.ja.importing;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.http.Json;
import com.iorga.ivif.ja.search.Finder;
import com.iorga.ivif.ja.sheets.Spelling;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The records that the display names in one column stand for, among those that the user may read. */
final class References {

    /** Stands for a name that more than one record has. */
    private static final Key SEVERAL = new Key(List.of());

    private final Identity<?> target;
    private final Set<String> missing;
    private final Map<String, Key> exact = new HashMap<>();
    private final Map<String, Key> similar = new HashMap<>();

    References(Identity<?> target, Set<String> names) {
        this.target = target;
        this.missing = names;
    }

    /** Asks the database for the names that no record has had so far. */
    void look(Finder finder) {
        if (missing.isEmpty()) {
            return;
        }
        Set<String> wanted = missing.stream().map(Spelling::caseless).collect(Collectors.toSet());
        finder.named(target, wanted, (label, key) -> {
            String caseless = Spelling.caseless(label);
            if (wanted.contains(caseless)) {
                similar.merge(caseless, key, (one, other) -> SEVERAL);
                exact.merge(Spelling.trimmed(label), key, (one, other) -> SEVERAL);
            }
        });
        missing.removeIf(name -> similar.containsKey(Spelling.caseless(name)));
    }

    boolean isMissing(String name) {
        return missing.contains(name);
    }

    /** Whether the records that an import of this entity creates can be among them. */
    boolean includes(Identity<?> imported) {
        return target.entityClass().isAssignableFrom(imported.entityClass());
    }

    /** The key, as it travels. Throws {@link InvalidValue}. */
    JsonNode keyOf(String name) {
        Key key = exact.containsKey(name) ? exact.get(name) : similar.get(Spelling.caseless(name));
        if (key == null) {
            throw new InvalidValue(t("is not the name of any record"));
        }
        if (key == SEVERAL) {
            throw new InvalidValue(t("is ambiguous: several records have this name"));
        }
        return Json.parse(Json.write(target.toJson(key)));
    }
}
