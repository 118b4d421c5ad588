package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.values.ListType;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Parameter;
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
    private final Set<String> order = new LinkedHashSet<>();
    private final Map<String, Object> values = new HashMap<>();

    Statement(EntityManager entityManager, String from) {
        this.entityManager = entityManager;
        this.from = new StringBuilder(from);
    }

    Statement within(Collection<Scope> scopes) {
        scopes.stream().map(scope -> scope.restriction().condition()).filter(Objects::nonNull).forEach(this::where);
        return joining(scopes);
    }

    /** The joins of the scopes, without their conditions. */
    Statement joining(Collection<Scope> scopes) {
        for (Scope scope : scopes) {
            Restriction restriction = scope.restriction();
            from.append(' ').append(restriction.joins());
            restriction.parameters().forEach(p -> values.put(p.name(), bindable(p.type(), scope.valueOf(p))));
        }
        return this;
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

    Statement whereContains(String expression, String text) {
        return where(like(expression, "%", text, "%"));
    }

    /** First the text itself, then the same in another case, then what starts with it. */
    Statement orderByLikeness(String expression, String text) {
        return orderBy(List.of("case when " + expression + " = " + bind(text) + " then 0 when " + like(expression, "", text, "")
                + " then 1 when " + like(expression, "", text, "%") + " then 2 else 3 end"));
    }

    Statement filter(Column column, Object filter) {
        String expression = column.selections().get(0);
        if (filter instanceof Range range) {
            if (range.from() != null) {
                where(expression + " >= " + bind(range.from()));
            }
            return range.to() == null ? this : where(expression + " <= " + bind(range.to()));
        }
        if (filter instanceof Collection<?> list) {
            List<?> plain = list.stream().map(item -> item instanceof Identity.Key key ? key.values().get(0) : item).toList();
            return list.isEmpty() ? this : where(expression + " in (" + bind(plain) + ")");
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
        return create("select " + selection + body() + (order.isEmpty() ? "" : " order by " + String.join(", ", order)), type);
    }

    long count() {
        return create("select count(*)" + body(), Long.class).getSingleResult();
    }

    /** Equal for two statements that give the same rows. */
    Object signature() {
        return List.of(body(), List.copyOf(order), new HashMap<>(values));
    }

    /** Not by lower(), which on H2 follows the server's locale: in Turkish, I is not the capital of i. */
    private String like(String expression, String before, String text, String after) {
        return expression + " ilike " + bind(before + text.replaceAll("[!%_]", "!$0") + after) + " escape '!'";
    }

    private String body() {
        return " from " + from + (conditions.isEmpty() ? "" : " where " + String.join(" and ", conditions));
    }

    private <T> TypedQuery<T> create(String jpql, Class<T> type) {
        TypedQuery<T> query = entityManager.createQuery(jpql, type);
        for (Parameter<?> parameter : query.getParameters()) {
            query.setParameter(parameter.getName(), values.get(parameter.getName()));
        }
        return query;
    }

    private Object bindable(ValueType type, Object value) {
        if (type instanceof ListType list) {
            return value == null ? List.of() : ((Collection<?>) value).stream().map(item -> bindable(list.item(), item)).toList();
        }
        boolean isRecord = type instanceof Identity && value != null;
        return isRecord ? entityManager.getReference(((Identity<?>) type).entityClass(), ((Identity.Key) value).values().get(0)) : value;
    }
}
