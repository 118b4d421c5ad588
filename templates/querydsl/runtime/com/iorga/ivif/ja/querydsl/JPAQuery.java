package com.iorga.ivif.ja.querydsl;

import com.iorga.ivif.ja.SearchResults;
import com.querydsl.core.DefaultQueryMetadata;
import com.querydsl.core.QueryMetadata;
import com.querydsl.core.QueryResults;
import com.querydsl.core.Tuple;
import com.querydsl.core.types.Expression;
import com.querydsl.jpa.JPQLTemplates;
import com.querydsl.jpa.impl.AbstractJPAQuery;
import com.querydsl.jpa.impl.JPAProvider;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The query of QueryDSL 3, which says last what it selects. Code that was written for IVIF ends its queries so. */
@SuppressWarnings({"deprecation", "serial"})
public class JPAQuery extends AbstractJPAQuery<Object, JPAQuery> {

    /** For a subquery, or a query that is run by {@link #clone(EntityManager)}. */
    public JPAQuery() {
        this(null, JPQLTemplates.DEFAULT);
    }

    public JPAQuery(EntityManager entityManager) {
        this(entityManager, JPAProvider.getTemplates(entityManager));
    }

    public JPAQuery(EntityManager entityManager, JPQLTemplates templates) {
        this(entityManager, templates, new DefaultQueryMetadata());
    }

    private JPAQuery(EntityManager entityManager, JPQLTemplates templates, QueryMetadata metadata) {
        super(entityManager, templates, metadata);
    }

    @Override
    public <T> com.querydsl.jpa.impl.JPAQuery<T> select(Expression<T> selection) {
        return current().select(selection);
    }

    @Override
    public com.querydsl.jpa.impl.JPAQuery<Tuple> select(Expression<?>... selections) {
        return current().select(selections);
    }

    public <T> List<T> list(Expression<T> selection) {
        return select(selection).fetch();
    }

    public List<Tuple> list(Expression<?>... selections) {
        return select(selections).fetch();
    }

    public <T> SearchResults<T> listResults(Expression<T> selection) {
        QueryResults<T> found = select(selection).fetchResults();
        return new SearchResults<>(found.getResults(), found.getLimit(), found.getOffset(), found.getTotal());
    }

    /** The first result, or null. */
    public <T> T singleResult(Expression<T> selection) {
        return select(selection).fetchFirst();
    }

    public Tuple singleResult(Expression<?>... selections) {
        return select(selections).fetchFirst();
    }

    /** The only result, or null. */
    public <T> T uniqueResult(Expression<T> selection) {
        return select(selection).fetchOne();
    }

    public Tuple uniqueResult(Expression<?>... selections) {
        return select(selections).fetchOne();
    }

    public <K, V> Map<K, V> map(Expression<K> key, Expression<V> value) {
        Map<K, V> found = new LinkedHashMap<>();
        list(key, value).forEach(row -> found.put(row.get(key), row.get(value)));
        return found;
    }

    public long count() {
        return current().fetchCount();
    }

    @Override
    public JPAQuery clone(EntityManager other) {
        return clone(other, JPAProvider.getTemplates(other));
    }

    @Override
    public JPAQuery clone(EntityManager other, JPQLTemplates templates) {
        JPAQuery copy = new JPAQuery(other, templates, getMetadata().clone());
        copy.clone(this);
        return copy;
    }

    /** A copy, since a query of QueryDSL 3 can be run several times, each with another selection. */
    private com.querydsl.jpa.impl.JPAQuery<?> current() {
        var query = new com.querydsl.jpa.impl.JPAQuery<>(entityManager, getTemplates(), getMetadata().clone());
        hints.forEach((name, values) -> values.forEach(value -> query.setHint(name, value)));
        query.setLockMode(lockMode);
        return flushMode == null ? query : query.setFlushMode(flushMode);
    }
}
