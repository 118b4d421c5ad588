package com.iorga.ivif.ja.access;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.access.Rules.Rule;
import com.iorga.ivif.ja.search.Scope;
import com.iorga.ivif.ja.view.Identity;
import jakarta.persistence.Parameter;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the current user's rules into one query. In JPQL, {@code readable(alias, Entity)} and
 * {@code readable(alias, Entity, field)} stand for them, as do {@code updatable} and {@code deletable}.
 */
public final class RuleWriter {

    private static final String ALWAYS = "1=1";
    private static final String NEVER = "1=0";
    private static final String USER = "rule_user";
    private static final Map<String, Right> TESTS =
            Map.of("readable", Right.READ, "updatable", Right.UPDATE, "deletable", Right.DELETE);
    private static final Pattern TEST = Pattern.compile("'[^']*'|(?<![\\w.])(\\$user)\\b"
            + "|\\b(readable|updatable|deletable)\\(\\s*([^\\s,()]+)\\s*,\\s*([^\\s,()]+)\\s*"
            + "(?:,\\s*([^\\s,()]+)\\s*)?\\)");
    /** The aliases and parameters in the JPQL of a rule. */
    private static final Pattern OWN_NAME =
            Pattern.compile("'[^']*'|(?<![\\p{L}\\p{N}_$.])(r|j\\d+|:\\w+)(?![\\p{L}\\p{N}_$])");

    private final Policy policy = Beans.get(Policy.class);
    private final Map<String, Object> values;
    private int names;

    /** It adds what the rules bind to these values of the query. */
    public RuleWriter(Map<String, Object> values) {
        this.values = values;
    }

    /** The least extent of the tests in some JPQL. */
    public static Extent extentOf(String jpql) {
        Policy policy = Beans.get(Policy.class);
        Extent least = Extent.ALL;
        for (Question question : jpql == null ? List.<Question>of() : policy.askedBy(jpql, RuleWriter::questionsIn)) {
            least = least.and(policy.extent(question));
        }
        return least;
    }

    /** A query with its tests written out, and with every parameter bound that has a value. */
    public <T> TypedQuery<T> query(String jpql, Class<T> type) {
        return bound(written(jpql), type);
    }

    /**
     * The same for its first rows. Where nothing else is bound, their number is written out: PostgreSQL then keeps its
     * plan, which costs more than reading a page. With other values, a plan for just those is worth its price.
     */
    public <T> TypedQuery<T> firstRows(String jpql, Class<T> type, int count) {
        String written = written(jpql);
        return values.isEmpty() ? bound(written + " limit " + count, type) : bound(written, type).setMaxResults(count);
    }

    private String written(String jpql) {
        // Most queries have no test, and the pattern is slow to find that out.
        if (!jpql.contains("able(") && !jpql.contains("$user")) {
            return jpql;
        }
        return TEST.matcher(jpql).replaceAll(match -> Matcher.quoteReplacement(expanded(match)));
    }

    private <T> TypedQuery<T> bound(String written, Class<T> type) {
        TypedQuery<T> query = policy.entityManager().createQuery(written, type);
        for (Parameter<?> parameter : query.getParameters()) {
            if (values.containsKey(parameter.getName())) {
                query.setParameter(parameter.getName(), values.get(parameter.getName()));
            }
        }
        return query;
    }

    /**
     * The condition under which the user may read the query's main record, or null if they always may. It adds to the
     * query's joins, which the database plans better than a subquery.
     */
    public String readable(String alias, Class<?> type, StringBuilder joins) {
        String condition = condition(new Question(Right.READ, type, null), alias, joins);
        return condition.equals(ALWAYS) ? null : condition;
    }

    /** For a record of this very class. Without {@code joins}, the condition stands by itself. */
    String ownCondition(Question question, String record, StringBuilder joins) {
        Extent extent = policy.ownExtent(question);
        if (extent != Extent.SOME) {
            return extent == Extent.ALL ? ALWAYS : NEVER;
        }
        List<Rule> rules = policy.applicable(question);
        // A path in place of an alias would bring inner joins, which lose rows.
        if (joins == null
                && (record.contains(".") || rules.stream().anyMatch(rule -> !rule.restriction().joins().isEmpty()))) {
            return exists(policy.governing(question).identity(), record,
                    (alias, own) -> ownCondition(question, alias, own));
        }
        return "(" + String.join(" or ", rules.stream().map(rule -> conditionOf(rule, record, joins)).toList()) + ")";
    }

    private String condition(Question question, String record, StringBuilder joins) {
        String condition = ownCondition(question, record, joins);
        for (Rules rules : policy.extent(question) == Extent.SOME ? policy.exceptionsTo(question) : List.<Rules>of()) {
            Question exception = question.about(rules.type());
            String isOfSubclass = exists(rules.identity(), record, (alias, own) -> ALWAYS);
            String holdsThere = exists(rules.identity(), record, (alias, own) -> condition(exception, alias, own));
            condition = "(" + condition + " and not " + isOfSubclass
                    + (policy.extent(exception) == Extent.NONE ? "" : " or " + holdsThere) + ")";
        }
        return condition;
    }

    private String exists(Identity<?> identity, String record, BiFunction<String, StringBuilder, String> condition) {
        String alias = newName();
        StringBuilder joins = new StringBuilder();
        List<String> conditions = new ArrayList<>();
        identity.leaves()
                .forEach(key -> conditions.add(alias + "." + key.property() + " = " + record + "." + key.property()));
        conditions.add(condition.apply(alias, joins));
        return "exists (select 1 from " + identity.entityName() + " " + alias + joins
                + " where " + String.join(" and ", conditions) + ")";
    }

    private String conditionOf(Rule rule, String record, StringBuilder joins) {
        String prefix = newName() + "_";
        Scope.of(rule.restriction()).bindings(policy.entityManager())
                .forEach((name, value) -> values.put(prefix + name, value));
        if (!rule.restriction().joins().isEmpty()) {
            joins.append(' ').append(renamed(rule.restriction().joins(), record, prefix));
        }
        return "(" + renamed(rule.restriction().condition(), record, prefix) + ")";
    }

    /** One query can have the same rule several times, and has an {@code r} and joins of its own. */
    private static String renamed(String jpql, String record, String prefix) {
        return OWN_NAME.matcher(jpql).replaceAll(match -> {
            String name = match.group(1);
            if (name == null) {
                return "$0";
            }
            return name.equals("r") ? Matcher.quoteReplacement(record)
                    : name.startsWith(":") ? ":" + prefix + name.substring(1) : prefix + name;
        });
    }

    private String expanded(MatchResult match) {
        if (match.group(1) != null) {
            values.put(USER, Access.user());
            return ":" + USER;
        }
        return match.group(2) == null ? match.group() : condition(questionOf(match, policy), match.group(3), null);
    }

    private static List<Question> questionsIn(String jpql) {
        return TEST.matcher(jpql).results().filter(match -> match.group(2) != null)
                .map(match -> questionOf(match, Beans.get(Policy.class))).toList();
    }

    private static Question questionOf(MatchResult match, Policy policy) {
        return new Question(TESTS.get(match.group(2)), policy.entityNamed(match.group(4)), match.group(5));
    }

    private String newName() {
        return "rule" + ++names;
    }
}
