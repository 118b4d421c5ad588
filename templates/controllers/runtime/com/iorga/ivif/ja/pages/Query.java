package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.ComputedFields;
import com.iorga.ivif.ja.access.Access;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;

/** ISML's query builder. Each call gives a new query. A condition is JPQL that names the entity's attributes bare. */
public class Query {

    /** JPQL with a mark wherever one of the values is bound. */
    public record Condition(String jpql, List<Object> values) {}

    private static final String VALUE = "\u0000";

    private String entity;
    private Condition condition;

    /** Texts with a value between each two. A value inside quotes becomes part of that text, and is still bound. */
    public static Condition condition(List<String> texts, Object... values) {
        StringBuilder jpql = new StringBuilder();
        List<Object> bound = new ArrayList<>();
        StringBuilder quoted = null;
        for (int index = 0; index < texts.size(); index++) {
            String text = texts.get(index);
            for (int at = 0; at < text.length(); at++) {
                char character = text.charAt(at);
                if (character != '\'' || (quoted != null && text.startsWith("''", at) && ++at > 0)) {
                    (quoted == null ? jpql : quoted).append(character);
                } else if (quoted == null) {
                    quoted = new StringBuilder();
                } else {
                    jpql.append(VALUE);
                    bound.add(quoted.toString());
                    quoted = null;
                }
            }
            if (index < values.length && quoted != null) {
                quoted.append(values[index] instanceof Enum<?> option ? option.name() : Ops.text(values[index]));
            } else if (index < values.length) {
                jpql.append(VALUE);
                bound.add(values[index]);
            }
        }
        return new Condition(jpql.toString(), bound);
    }

    public Query select() {
        return new Query();
    }

    public Query from(String entityName) {
        return with(entityName, condition);
    }

    /** Each of these takes a {@link Condition}, or a text in which nothing is bound. */
    public Query where(Object more) {
        return and(more);
    }

    public Query and(Object more) {
        return with(entity, joined("and", more));
    }

    public Query or(Object more) {
        return with(entity, joined("or", more));
    }

    <T> List<T> run(Class<T> type, String fallbackEntity) {
        String name = entity == null ? fallbackEntity : entity.replaceAll("[^\\p{L}\\p{N}_.]", "");
        List<Object> values = condition == null ? List.of() : condition.values();
        String written = condition == null ? "" : condition.jpql();
        String where = ReadTests.where(name, written, ComputedFields.expandBare(written, "r", type));
        for (int index = 1; index <= values.size(); index++) {
            where = where.replaceFirst(VALUE, ":v" + index + " ");
        }
        TypedQuery<T> query = Access.query("select r from " + name + " r" + where, type);
        for (int index = 1; index <= values.size(); index++) {
            Class<?> wanted = query.getParameter("v" + index).getParameterType();
            query.setParameter("v" + index, Leaves.convert(values.get(index - 1), wanted));
        }
        return query.getResultList();
    }

    private Condition joined(String operator, Object more) {
        Condition added = more instanceof Condition given ? given : condition(List.of(Ops.text(more)));
        if (condition == null) {
            return added;
        }
        List<Object> values = new ArrayList<>(condition.values());
        values.addAll(added.values());
        return new Condition("(" + condition.jpql() + ") " + operator + " (" + added.jpql() + ")", values);
    }

    private static Query with(String entity, Condition condition) {
        Query query = new Query();
        query.entity = entity;
        query.condition = condition;
        return query;
    }
}
