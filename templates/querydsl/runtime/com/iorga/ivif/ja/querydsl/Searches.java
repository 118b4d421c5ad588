package com.iorga.ivif.ja.querydsl;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.GridSearchParam;
import com.querydsl.core.BooleanBuilder;
import com.querydsl.core.QueryMetadata;
import com.querydsl.core.QueryModifiers;
import com.querydsl.core.types.EntityPath;
import com.querydsl.core.types.ExpressionUtils;
import com.querydsl.core.types.Operation;
import com.querydsl.core.types.Path;
import com.querydsl.core.types.Predicate;
import com.querydsl.core.types.TemplateExpression;
import com.querydsl.core.types.dsl.EntityPathBase;
import com.querydsl.core.types.dsl.Expressions;
import com.querydsl.jpa.JPQLSerializer;
import com.querydsl.jpa.impl.JPAProvider;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes QueryDSL one more condition of a grid's search, which so keeps its own query and the rules of access. */
public final class Searches {

    private static final Pattern TEXT_OR_PARAMETER = Pattern.compile("'[^']*'|\\?(\\d+)");
    /** What a search calls its record. */
    private static final String RECORD = "r";

    private Searches() {}

    /** The record is whichever variable of its entity the predicate uses. A predicate that is null narrows nothing. */
    public static void narrow(GridSearchParam<?> param, EntityPath<?> usual, Predicate predicate) {
        String name = rootsOf(ExpressionUtils.extract(new BooleanBuilder(predicate)))
                .filter(root -> root.getType().isAssignableFrom(usual.getType()))
                .findFirst().orElse(usual).toString();
        EntityPath<?> record = new EntityPathBase<>(usual.getType(), name);
        narrow(param, record, new JPAQuery().from(record).where(predicate).getMetadata());
    }

    /** Keeps the records that a query finds. Its order and its limits are not the search's. */
    public static void narrow(GridSearchParam<?> param, EntityPath<?> record, QueryMetadata query) {
        if (query.getWhere() == null && query.getJoins().size() < 2) {
            return;
        }
        EntityManager entityManager = Beans.get(EntityManager.class);
        JPQLSerializer serializer = new JPQLSerializer(JPAProvider.getTemplates(entityManager), entityManager);
        boolean isRecord = record.toString().equals(RECORD);
        if (isRecord && query.getJoins().size() > 1) {
            throw new IllegalArgumentException("A query that has joins cannot call its record " + RECORD);
        } else if (isRecord) {
            serializer.handle(query.getWhere());
        } else {
            serializer.append("exists (");
            serializer.serialize(matching(record, query), false, null);
            serializer.append(")");
        }
        List<Object> values = new ArrayList<>();
        String condition = TEXT_OR_PARAMETER.matcher(serializer.toString()).replaceAll(match -> {
            if (match.group(1) == null) {
                return "$0";
            }
            values.add(serializer.getConstants().get(Integer.parseInt(match.group(1)) - 1));
            return "?";
        });
        param.where(condition.replace(" join fetch ", " join "), values.toArray());
    }

    private static QueryMetadata matching(EntityPath<?> record, QueryMetadata query) {
        QueryMetadata subquery = query.clone();
        subquery.clearOrderBy();
        subquery.setModifiers(QueryModifiers.EMPTY);
        subquery.setProjection(Expressions.ONE);
        subquery.addWhere(Expressions.booleanTemplate("{0} = " + RECORD, record));
        return subquery;
    }

    private static Stream<Path<?>> rootsOf(Object expression) {
        if (expression instanceof Path<?> path) {
            return Stream.of(path.getRoot());
        }
        List<?> parts = expression instanceof Operation<?> operation ? operation.getArgs()
                : expression instanceof TemplateExpression<?> template ? template.getArgs() : List.of();
        return parts.stream().flatMap(Searches::rootsOf);
    }
}
