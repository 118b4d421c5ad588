package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Aggregates over the records that a search with the same restrictions would find. */
public final class Summary {

    private final EntityManager entityManager;
    private final Identity<?> identity;
    private final List<Scope> scopes;

    public Summary(EntityManager entityManager, Identity<?> identity) {
        this(entityManager, identity, List.of());
    }

    private Summary(EntityManager entityManager, Identity<?> identity, List<Scope> scopes) {
        this.entityManager = entityManager;
        this.identity = identity;
        this.scopes = scopes;
    }

    public Summary within(Restriction restriction) {
        return new Summary(entityManager, identity,
                Stream.concat(scopes.stream(), Stream.of(Scope.of(restriction))).toList());
    }

    public List<Object> ofAll(List<String> aggregates) {
        return valuesOf(statement().select(String.join(", ", aggregates), Tuple.class).getSingleResult());
    }

    /** For each group, its keys and then the aggregates. The order can name either by its position, from 1. */
    public List<List<Object>> ofGroups(List<String> keys, List<String> aggregates, List<String> order, int most) {
        // By position, since a database cannot tell that two expressions with bound values are the same.
        List<String> positions = IntStream.rangeClosed(1, keys.size()).mapToObj(String::valueOf).toList();
        String selection = String.join(", ", keys) + ", " + String.join(", ", aggregates);
        return statement().groupBy(positions).orderBy(order).select(selection, Tuple.class).setMaxResults(most)
                .getResultList().stream().map(Summary::valuesOf).toList();
    }

    private Statement statement() {
        return new Statement(entityManager, identity.entityName() + " r").within(scopes).readable(identity);
    }

    private static List<Object> valuesOf(Tuple tuple) {
        return Stream.of(tuple.toArray()).toList();
    }
}
