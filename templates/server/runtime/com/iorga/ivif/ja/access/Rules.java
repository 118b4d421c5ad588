package com.iorga.ivif.ja.access;

import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rules that the model gives one entity. What they do not speak of is left to those of its parent. */
public final class Rules {

    /** The generator writes one such bean for each entity that has rules. */
    public interface Source {
        Rules rules();
    }

    /** The restriction has the roles, and the condition on the record {@code r} if there is one. */
    record Rule(Restriction restriction, Set<Right> rights) {

        boolean isConditional() {
            return restriction.condition() != null;
        }
    }

    private final Identity<?> identity;
    /** By field. Those for whole records are under null. */
    private final Map<String, List<Rule>> rules = new HashMap<>();
    private final Map<String, List<Question>> inputs = new HashMap<>();

    private Rules(Identity<?> identity) {
        this.identity = identity;
    }

    public static Rules of(Identity<?> identity) {
        return new Rules(identity);
    }

    /** Without rights, it gives them all. */
    public Rules rows(Restriction restriction, Right... rights) {
        return field(null, restriction, rights);
    }

    public Rules field(String field, Restriction restriction, Right... rights) {
        rules.computeIfAbsent(field, first -> new ArrayList<>())
                .add(new Rule(restriction, Set.of(rights.length == 0 ? Right.values() : rights)));
        return this;
    }

    /** The field is computed from another, and is closed to whoever cannot read that one in every record. */
    public Rules derived(String field, Class<?> owner, String input) {
        inputs.computeIfAbsent(field, first -> new ArrayList<>()).add(new Question(Right.READ, owner, input));
        return this;
    }

    Identity<?> identity() {
        return identity;
    }

    Class<?> type() {
        return identity.entityClass();
    }

    boolean speaksOf(String field) {
        return rules.containsKey(field) || inputs.containsKey(field);
    }

    List<Rule> on(String field) {
        return rules.getOrDefault(field, List.of());
    }

    List<Question> inputsOf(String field) {
        return inputs.getOrDefault(field, List.of());
    }

    /** Whether they say more than which roles may use the entity. */
    boolean areDetailed() {
        return !inputs.isEmpty() || rules.size() > (speaksOf(null) ? 1 : 0)
                || on(null).stream()
                .anyMatch(rule -> rule.isConditional() || rule.rights().size() < Right.values().length);
    }
}
