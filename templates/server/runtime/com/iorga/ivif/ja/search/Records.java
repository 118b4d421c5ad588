package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.values.StoredFile;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Tuple;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads single records, and the items of their collections, as far as a view shows them. */
@ApplicationScoped
public class Records {

    /** A record as a picker offers it. */
    public record Choice(Object value, String label) {}

    /** The rows that a request can reach: those of a view's query, or the items of one record's collection. */
    public record Reach(View<?> view, List<Scope> scopes, Identity<?> owner, Key ownerKey, Items items) {

        /** An action narrows what is listed; it is the view's own query that limits what can be touched. */
        public static Reach of(SearchRequest request) {
            return new Reach(request.view(), request.scopes().subList(0, 1), null, null, null);
        }

        public static Reach of(Items items, Identity<?> owner, Key ownerKey) {
            return new Reach(items.rows(), new SearchRequest(items.rows()).scopes(), owner, ownerKey, items);
        }

        /** With the columns that are closed to the user. */
        public Reach whole() {
            return new Reach(view.whole(), scopes, owner, ownerKey, items);
        }
    }

    private static final int CHOICES = 20;
    private static final int VALUES_AT_ONCE = 1000;

    @Inject
    EntityManager entityManager;

    /** All the records that the user may read. */
    public <E> List<E> readableEntities(Identity<E> identity) {
        return readable(identity).select("r", identity.entityClass()).getResultList();
    }

    /** Those of the keys that the user may read. See {@link #rows} for the keys that it misses. */
    public <E> Map<Key, E> readableEntities(Identity<E> identity, Collection<Key> keys) {
        Map<Key, E> found = new HashMap<>();
        for (List<Object> part : inParts(identity, keys)) {
            readable(identity).whereIn(identity.keyExpressions("r").get(0), part).select("r", identity.entityClass())
                    .getResultList().forEach(entity -> found.put(identity.keyOf(entity), entity));
        }
        return found;
    }

    public long countReadable(Identity<?> identity) {
        return readable(identity).count();
    }

    /** Null if there is none that the user may read. */
    public <E> E readableEntity(Identity<E> identity, Key key) {
        return readable(identity).whereKey("r", identity, key).select("r", identity.entityClass())
                .getResultList().stream().findFirst().orElse(null);
    }

    /** Null if there is none. No rule of access applies. */
    public <E> E entity(Identity<E> identity, Key key) {
        return entity(identity, key, LockModeType.NONE);
    }

    /** The same, locked until the transaction ends. */
    public <E> E lockedEntity(Identity<E> identity, Key key) {
        InheritanceType strategy = strategyOf(identity.entityClass());
        if (strategy == InheritanceType.SINGLE_TABLE) {
            return entity(identity, key, LockModeType.PESSIMISTIC_WRITE);
        }
        // PostgreSQL locks nothing through a union, so there the version alone guards the record.
        if (strategy == InheritanceType.JOINED) {
            // Hibernate cannot lock whole records through the outer joins of a hierarchy, but it can lock their keys.
            all(identity).whereKey("r", identity, key).select(identity.keyExpressions("r").get(0), Object.class)
                    .setLockMode(LockModeType.PESSIMISTIC_WRITE).getResultList();
        }
        return entity(identity, key);
    }

    /** The values of a row, or null if it is not within reach. */
    public Map<String, Object> row(Reach reach, Key key) {
        return rowOf(reach.view(), statementOf(reach), key);
    }

    /**
     * Many rows by one statement, to spare most calls of {@link #row}. It misses a key of several values, and one that
     * the database spells in another way.
     */
    public Map<Key, Map<String, Object>> rows(Reach reach, Collection<Key> keys) {
        Identity<?> identity = reach.view().identity();
        Column column = reach.view().column(identity.leaves().get(0).name());
        if (keys.size() < 2 || column == null || !identity.keyExpressions("r").equals(Collections.singletonList(column.expression()))) {
            return Map.of();
        }
        RowMapper mapper = new RowMapper(reach.view());
        Map<Key, Map<String, Object>> found = new HashMap<>();
        for (List<Object> part : inParts(identity, keys)) {
            for (Tuple tuple : mapper.select(statementOf(reach).whereIn(column.expression(), part)).getResultList()) {
                Map<String, Object> values = mapper.valuesOf(tuple);
                found.putIfAbsent(new Key(Collections.singletonList(values.get(column.key()))), values);
            }
        }
        return found;
    }

    /** Like {@link #row}, for a row that an edit has just taken out of the view's condition. Null if a join has lost it too. */
    public Map<String, Object> rowOutside(Reach reach, Key key) {
        return rowOf(reach.view(), all(reach.view().identity()).joining(reach.scopes()).readable(reach.view().identity()), key);
    }

    /** A row as it travels, with its collections. */
    public Map<String, Object> toJson(View<?> view, Key key, Map<String, Object> values) {
        Map<String, Object> json = new LinkedHashMap<>(view.toJson(values));
        for (Items items : view.collections()) {
            json.put(items.key(), key == null ? List.of() : itemsOf(items, Reach.of(items, view.identity(), key)));
        }
        return json;
    }

    /** Null if the row is not within reach, or has no file. */
    public StoredFile file(Reach reach, Column column, Key key) {
        String selection = Stream.concat(Stream.of(column), column.fileDetails().values().stream()).map(Column::expression).collect(Collectors.joining(", "));
        List<Tuple> found = statementOf(reach).whereAllowed(column.readableIf()).whereKey("r", reach.view().identity(), key)
                .select(selection, Tuple.class).setMaxResults(1).getResultList();
        Object[] parts = Arrays.copyOf(found.isEmpty() ? new Object[0] : found.get(0).toArray(), 3);
        return parts[0] == null ? null : new StoredFile((byte[]) parts[0], (String) parts[1], (String) parts[2]);
    }

    /** The reach that holds this item: the collection of any record within the given reach. Null if there is none. */
    public Reach reachOfItem(Reach owners, Items items, Key itemKey) {
        Identity<?> owner = owners.view().identity();
        return joined(owner, items).whereKey("r", items.rows().identity(), itemKey)
                .select(String.join(", ", owner.keyExpressions("o")), Tuple.class).getResultList().stream()
                .map(tuple -> new Key(List.of(tuple.toArray())))
                .filter(key -> row(owners, key) != null)
                .findFirst().map(key -> Reach.of(items, owner, key)).orElse(null);
    }

    /** What a picker offers for a text as it was typed, which may be null. */
    public List<Choice> choices(Identity<?> identity, String typed) {
        return choices(identity, typed == null ? "" : typed.replace("\0", ""), CHOICES);
    }

    public List<Choice> choices(Identity<?> identity, String text, int limit) {
        identity.requireAccess();
        Statement statement = text.isEmpty() ? readable(identity) : readable(identity).whereContains(identity.labelOf("r"), text).orderByLikeness(identity.labelOf("r"), text);
        return choicesOf(statement.orderBy(List.of(identity.labelOf("r"))).orderBy(identity.keyExpressions("r")), identity, limit);
    }

    /** Null if the user may not read the record. */
    public String labelOf(Identity<?> identity, Key key) {
        return choicesOf(readable(identity).whereKey("r", identity, key), identity, 1).stream().findFirst().map(Choice::label).orElse(null);
    }

    /** The records that the database has with this value, which should be one at most. */
    public <E> List<E> storedWith(Identity<E> identity, String property, Object value) {
        Statement statement = all(identity);
        statement.where("r." + property + " = " + statement.bind(value));
        return statement.select("r", identity.entityClass()).setMaxResults(2).getResultList();
    }

    /** Whether the database has a record with any of these values. */
    public boolean isAnyStored(Identity<?> identity, String property, List<Object> values) {
        return inParts(values).stream().anyMatch(part -> all(identity).whereIn("r." + property, part).count() > 0);
    }

    /** None for a single key, whose own statement Hibernate keeps ready. */
    private static List<List<Object>> inParts(Identity<?> identity, Collection<Key> keys) {
        return keys.size() < 2 || identity.leaves().size() > 1 ? List.of() : inParts(keys.stream().map(key -> key.values().get(0)).toList());
    }

    private static List<List<Object>> inParts(List<Object> values) {
        return IntStream.iterate(0, from -> from < values.size(), from -> from + VALUES_AT_ONCE)
                .mapToObj(from -> values.subList(from, Math.min(from + VALUES_AT_ONCE, values.size()))).toList();
    }

    private <E> E entity(Identity<E> identity, Key key, LockModeType lock) {
        List<E> found = all(identity).whereKey("r", identity, key).select("r", identity.entityClass()).setLockMode(lock).getResultList();
        return found.isEmpty() ? null : found.get(0);
    }

    private static InheritanceType strategyOf(Class<?> type) {
        Inheritance inheritance = type.getAnnotation(Inheritance.class);
        return inheritance != null ? inheritance.strategy()
                : type.getSuperclass() == null ? InheritanceType.SINGLE_TABLE : strategyOf(type.getSuperclass());
    }

    private Map<String, Object> rowOf(View<?> view, Statement statement, Key key) {
        RowMapper mapper = new RowMapper(view);
        List<Tuple> found = mapper.select(statement.whereKey("r", view.identity(), key)).setMaxResults(1).getResultList();
        return found.isEmpty() ? null : mapper.valuesOf(found.get(0));
    }

    private List<?> itemsOf(Items items, Reach reach) {
        View<?> rows = items.rows();
        Statement statement = statementOf(reach);
        if (rows.query().order() != null) {
            statement.orderBy(List.of(rows.query().order()));
        }
        statement.orderBy(rows.tieBreakers());
        if (items.mode() == Items.Mode.LINKS) {
            return choicesOf(statement, rows.identity(), SearchRequest.MAX_LIMIT);
        }
        RowMapper mapper = new RowMapper(rows);
        return mapper.select(statement).setMaxResults(SearchRequest.MAX_LIMIT).getResultList().stream()
                .map(tuple -> rows.toJson(mapper.valuesOf(tuple)))
                .toList();
    }

    private List<Choice> choicesOf(Statement statement, Identity<?> identity, int limit) {
        String selection = identity.labelOf("r") + ", " + String.join(", ", identity.keyExpressions("r"));
        return statement.select(selection, Object[].class).setMaxResults(limit).getResultList().stream()
                .map(row -> new Choice(identity.toJson(new Key(Arrays.asList(row).subList(1, row.length))), (String) row[0]))
                .toList();
    }

    private Statement all(Identity<?> identity) {
        return new Statement(entityManager, identity.entityName() + " r");
    }

    private Statement readable(Identity<?> identity) {
        return all(identity).readable(identity);
    }

    private Statement joined(Identity<?> owner, Items items) {
        return new Statement(entityManager, owner.entityName() + " o join o." + items.property() + " r");
    }

    private Statement statementOf(Reach reach) {
        Identity<?> identity = reach.view().identity();
        if (reach.owner() == null) {
            return all(identity).within(reach.scopes()).readable(identity);
        }
        return joined(reach.owner(), reach.items()).within(reach.scopes()).readable(identity)
                .whereAllowed(reach.items().readableIf(reach.owner()))
                .whereKey("o", reach.owner(), reach.ownerKey());
    }
}
