package com.iorga.ivif.ja.access;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Hibernate;

/** Whether the user has a right on one record. The roles count as they are now, and the record as it is when asked. */
public final class RecordTest {

    private final Object record;
    private final Map<String, Object> values = new HashMap<>();
    private Extent extent = Extent.ALL;
    private Identity<?> identity;
    private String jpql;

    /** Without a field, it tests the rules on whole records. What cannot be read cannot be changed either. */
    public RecordTest(Right right, Object record, String field) {
        this.record = record;
        Policy policy = Beans.get(Policy.class);
        if (policy.restrictsNothing()) {
            return;
        }
        Question question = new Question(right, Hibernate.getClass(record), field);
        List<Question> questions = right == Right.READ || (right == Right.CREATE && field == null)
                ? List.of(question) : List.of(question, question.reading());
        extent = questions.stream().map(policy::ownExtent).reduce(Extent.ALL, Extent::and);
        if (extent == Extent.SOME) {
            identity = policy.governing(question).identity();
            jpql = queryOf(questions);
        }
    }

    public Extent extent() {
        return extent;
    }

    /** By the row in the database, without a flush. A record that has no row yet is judged by the roles alone. */
    public boolean holds() {
        Identity.Key key = extent == Extent.SOME ? identity.keyOf(record) : null;
        if (key == null) {
            return extent != Extent.NONE;
        }
        IntStream.range(0, key.values().size()).forEach(index -> values.put("key" + index, key.values().get(index)));
        TypedQuery<Integer> query = new RuleWriter(values).query(jpql, Integer.class);
        return !query.setFlushMode(FlushModeType.COMMIT).getResultList().contains(0);
    }

    private String queryOf(List<Question> questions) {
        RuleWriter writer = new RuleWriter(values);
        StringBuilder joins = new StringBuilder();
        String condition = questions.stream().map(each -> writer.ownCondition(each, "r", joins))
                .collect(Collectors.joining(" and "));
        List<String> keys = identity.keyExpressions("r");
        return "select case when " + condition + " then 1 else 0 end from " + identity.entityName() + " r" + joins
                + " where " + IntStream.range(0, keys.size())
                .mapToObj(index -> keys.get(index) + " = :key" + index)
                .collect(Collectors.joining(" and "));
    }
}
