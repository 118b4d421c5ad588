package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.RuleWriter;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Assembles a query from generated JPQL. Whatever comes from a request enters it as a bound value. */
final class Statement {

    private final EntityManager entityManager;
    private final StringBuilder from;
    private final List<String> conditions = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private final Set<String> order = new LinkedHashSet<>();
    private final Map<String, Object> values = new HashMap<>();
    private final RuleWriter rules = new RuleWriter(values);

    Statement(EntityManager entityManager, String from) {
        this.entityManager = entityManager;
        this.from = new StringBuilder(from);
    }

    Statement within(Collection<Scope> scopes) {
        scopes.stream().map(scope -> scope.restriction().condition()).filter(Objects::nonNull).forEach(this::where);
        scopes.forEach(scope -> scope.tests().forEach(this::whereAllowed));
        return joining(scopes);
    }

    /** The joins of the scopes, without their conditions. */
    Statement joining(Collection<Scope> scopes) {
        for (Scope scope : scopes) {
            from.append(' ').append(scope.restriction().joins());
            values.putAll(scope.bindings(entityManager));
        }
        return this;
    }

    /** Keeps the records {@code r} that the user may read. */
    Statement readable(Identity<?> identity) {
        String condition = rules.readable("r", identity.entityClass(), from);
        return condition == null ? this : where(condition);
    }

    /** A test of the rules, which may be null, and is left out where the user's roles settle it. */
    Statement whereAllowed(String test) {
        return RuleWriter.extentOf(test) == Extent.ALL ? this : where(test);
    }

    Statement where(String condition) {
        conditions.add("(" + condition + ")");
        return this;
    }

    Statement where(SearchRequest.Condition condition) {
        var remaining = condition.values().iterator();
        return where(Pattern.compile("'[^']*'|\\?").matcher(condition.jpql()).replaceAll(
                match -> match.group().equals("?") ? bind(remaining.next()) : "$0"));
    }

    Statement whereKey(String alias, Identity<?> identity, Identity.Key key) {
        List<String> expressions = identity.keyExpressions(alias);
        for (int index = 0; index < expressions.size(); index++) {
            where(expressions.get(index) + " = " + bind(key.values().get(index)));
        }
        return this;
    }

    Statement whereIn(String expression, Collection<?> any) {
        return where(expression + " in (" + bind(any) + ")");
    }

    Statement whereContains(String expression, String text) {
        return where(contains(expression, text));
    }

    String contains(String expression, String text) {
        return like(expression, "%", text, "%");
    }

    /** First the text itself, then the same in another case, then what starts with it. */
    Statement orderByLikeness(String expression, String text) {
        return orderBy(List.of("case when " + expression + " = " + bind(text) + " then 0 when " + like(expression, "", text, "")
                + " then 1 when " + like(expression, "", text, "%") + " then 2 else 3 end"));
    }

    Statement filter(Column column, Object filter) {
        String expression = column.selections().get(0);
        whereAllowed(column.readableIf());
        if (filter instanceof Range range) {
            if (range.from() != null) {
                where(expression + " >= " + bind(range.from()));
            }
            return range.to() == null ? this : where(expression + " <= " + bind(range.to()));
        }
        if (filter instanceof Collection<?> list) {
            List<?> plain = list.stream().map(item -> item instanceof Identity.Key key ? key.values().get(0) : item).toList();
            return list.isEmpty() ? this : whereIn(expression, plain);
        }
        if (column.type() instanceof Identity<?> target) {
            return whereKey(column.expression(), target, (Identity.Key) target.coerce(filter));
        }
        if (column.type() == Types.CHARACTER) {
            return whereContains("cast(" + expression + " as String)", filter.toString());
        }
        boolean isText = column.type().matching() == ValueType.Matching.TEXT;
        return isText ? whereContains(expression, filter.toString()) : where(expression + " = " + bind(filter));
    }

    Statement groupBy(Collection<String> items) {
        groups.addAll(items);
        return this;
    }

    Statement orderBy(Collection<String> items) {
        order.addAll(items);
        return this;
    }

    String bind(Object value) {
        String name = "v" + values.size();
        values.put(name, value);
        return ":" + name;
    }

    <T> TypedQuery<T> select(String selection, Class<T> type) {
        return rules.query(ordered(selection), type);
    }

    /** The statement must have an order. */
    List<Tuple> page(String selection, int offset, int limit) {
        return (offset == 0 ? rules.firstRows(ordered(selection), Tuple.class, limit)
                : select(selection, Tuple.class).setFirstResult(offset).setMaxResults(limit)).getResultList();
    }

    long count() {
        return rules.query("select count(*)" + body(), Long.class).getSingleResult();
    }

    /** The one row that some aggregate functions give. */
    Object[] aggregate(String selection) {
        return rules.query("select " + selection + body(), Tuple.class).getSingleResult().toArray();
    }

    /** Equal for two statements that give the same rows. */
    Object signature() {
        return List.of(body(), List.copyOf(order), new HashMap<>(values));
    }

    /** Not by lower(), which on H2 follows the server's locale: in Turkish, I is not the capital of i. */
    private String like(String expression, String before, String text, String after) {
        return expression + " ilike " + bind(before + text.replaceAll("[!%_]", "!$0") + after) + " escape '!'";
    }

    private String ordered(String selection) {
        return "select " + selection + body() + (order.isEmpty() ? "" : " order by " + String.join(", ", order));
    }

    private String body() {
        return " from " + from + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions))
                + (groups.isEmpty() ? "" : " group by " + String.join(", ", groups));
    }
}
