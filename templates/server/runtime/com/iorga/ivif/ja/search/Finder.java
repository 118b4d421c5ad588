package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.search.Records.Reach;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds many records at once, among those that the user may read. */
@ApplicationScoped
public class Finder {

    private static final int FETCHED = 1000;
    /** For more names than these, it is quicker to read all that there are. */
    private static final int FEW = 20;

    @Inject
    EntityManager entityManager;

    /**
     * The rows within reach in which each expression has one of the values at its position.
     *
     * @param readableIf the test of the rules on those expressions, or null
     */
    public List<Map<String, Object>> rowsWith(Reach reach, List<String> expressions, String readableIf,
            List<List<Object>> values) {
        Identity<?> identity = reach.view().identity();
        Statement statement = all(identity).within(reach.scopes()).readable(identity).whereAllowed(readableIf);
        IntStream.range(0, expressions.size()).forEach(index -> statement.whereIn(expressions.get(index),
                values.stream().map(each -> each.get(index)).distinct().toList()));
        RowMapper mapper = new RowMapper(reach.view());
        return mapper.select(statement).getResultList().stream().map(mapper::valuesOf).toList();
    }

    /** Tells the display name and the key of each record that may have one of these names, in any spelling. */
    public void named(Identity<?> identity, Collection<String> names, BiConsumer<String, Key> found) {
        identity.requireAccess();
        String label = identity.labelOf("r");
        Statement statement = all(identity).readable(identity);
        if (names.size() <= FEW) {
            // Databases agree about the case of these characters only. "ss" may stand for "ß".
            statement.where(names.stream().map(name -> "%" + name.replaceAll("(?i)(?:ss|[^a-z0-9])++", "%") + "%")
                    .map(pattern -> label + " ilike " + statement.bind(pattern)).collect(Collectors.joining(" or ")));
        }
        String selection = label + ", " + String.join(", ", identity.keyExpressions("r"));
        try (Stream<Object[]> rows = statement.select(selection, Object[].class)
                .setHint("org.hibernate.fetchSize", FETCHED).getResultStream()) {
            rows.filter(row -> row[0] != null).forEach(row ->
                    found.accept(row[0].toString(), Identity.keyFrom(Arrays.asList(row).subList(1, row.length))));
        }
    }

    private Statement all(Identity<?> identity) {
        return new Statement(entityManager, identity.entityName() + " r");
    }
}
