package com.iorga.ivif.ja.access;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.TypedQuery;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hibernate.Hibernate;

/** Whether the user has a right on one record. The roles count as they are now, and the record as it is when asked. */
public final class RecordTest {

    private static final int KEYS_AT_ONCE = 1000;

    private final Object record;
    private final Map<String, Object> values = new HashMap<>();
    private Extent extent = Extent.ALL;
    private Identity<?> identity;
    /** Selects 1 or 0 for each record, and lacks only the condition on the key. */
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
        Map<String, Object> bound = new HashMap<>(values);
        IntStream.range(0, key.values().size()).forEach(index -> bound.put("key" + index, key.values().get(index)));
        List<String> keys = identity.keyExpressions("r");
        return holdsWhere(IntStream.range(0, keys.size()).mapToObj(index -> keys.get(index) + " = :key" + index)
                .collect(Collectors.joining(" and ")), bound);
    }

    /** Those that may fail. Tests that differ only in their record are tried together, and dropped if all hold. */
    static Set<RecordTest> doubtful(List<RecordTest> tests) {
        Set<RecordTest> doubtful = new HashSet<>(tests);
        Map<String, List<RecordTest>> alike = tests.stream()
                .filter(test -> test.extent == Extent.SOME && test.identity.leaves().size() == 1)
                .collect(Collectors.groupingBy(test -> test.jpql));
        for (List<RecordTest> group : alike.values()) {
            for (int from = 0; from < group.size(); from += KEYS_AT_ONCE) {
                List<RecordTest> part = group.subList(from, Math.min(from + KEYS_AT_ONCE, group.size()));
                if (part.size() > 1 && part.get(0).holdsForAll(part)) {
                    part.forEach(doubtful::remove);
                }
            }
        }
        return doubtful;
    }

    private boolean holdsForAll(List<RecordTest> tests) {
        Map<String, Object> bound = new HashMap<>(values);
        bound.put("keys", tests.stream().map(test -> identity.keyOf(test.record)).filter(Objects::nonNull)
                .map(key -> key.values().get(0)).toList());
        return tests.stream().allMatch(test -> test.values.equals(values))
                && holdsWhere(identity.keyExpressions("r").get(0) + " in (:keys)", bound);
    }

    private boolean holdsWhere(String condition, Map<String, Object> bound) {
        TypedQuery<Integer> query = new RuleWriter(bound).query(jpql + " where " + condition, Integer.class);
        return !query.setFlushMode(FlushModeType.COMMIT).getResultList().contains(0);
    }

    private String queryOf(List<Question> questions) {
        RuleWriter writer = new RuleWriter(values);
        StringBuilder joins = new StringBuilder();
        String condition = questions.stream().map(each -> writer.ownCondition(each, "r", joins))
                .collect(Collectors.joining(" and "));
        return "select case when " + condition + " then 1 else 0 end from " + identity.entityName() + " r" + joins;
    }
}
