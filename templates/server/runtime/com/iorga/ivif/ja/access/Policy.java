package com.iorga.ivif.ja.access;

import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.access.Rules.Rule;
import com.iorga.ivif.ja.security.Guard;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Knows the rules of all entities, and which of them apply to the current user. */
@ApplicationScoped
public class Policy {

    @Inject
    Instance<Rules.Source> sources;

    @Inject
    SecurityService security;

    @Inject
    EntityManager entityManager;

    private final Map<Class<?>, Rules> byType = new HashMap<>();
    private final Map<Question, List<Rules>> exceptions = new ConcurrentHashMap<>();
    private final Map<String, Class<?>> entities = new ConcurrentHashMap<>();
    // These follow from the model alone. Nothing that depends on a user is kept.
    private final Map<Question, Optional<Rules>> governing = new ConcurrentHashMap<>();
    private final Map<String, List<Question>> asked = new ConcurrentHashMap<>();

    @PostConstruct
    void index() {
        sources.stream().map(Rules.Source::rules).forEach(rules -> byType.put(rules.type(), rules));
    }

    EntityManager entityManager() {
        return entityManager;
    }

    boolean restrictsNothing() {
        return byType.isEmpty() || !Guard.hasCaller() || Guard.isLifted();
    }

    Class<?> entityNamed(String name) {
        return entities.computeIfAbsent(name, first -> entityManager.getMetamodel().getEntities().stream()
                .filter(entity -> entity.getName().equals(name)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no entity " + name)).getJavaType());
    }

    /** Over the records of the entity and of its subclasses. */
    Extent extent(Question question) {
        Extent own = ownExtent(question);
        return exceptionsTo(question).stream().allMatch(rules -> extent(question.about(rules.type())) == own)
                ? own : Extent.SOME;
    }

    /** Over the records of this very class. */
    Extent ownExtent(Question question) {
        Rules governing = restrictsNothing() ? null : governing(question);
        if (governing == null) {
            return Extent.ALL;
        }
        if (governing.on(question.field()).isEmpty()) {
            return governing.inputsOf(question.field()).stream().allMatch(input -> extent(input) == Extent.ALL)
                    ? Extent.ALL : Extent.NONE;
        }
        List<Rule> rules = applicable(question);
        return rules.isEmpty() ? Extent.NONE : rules.stream().allMatch(Rule::isConditional) ? Extent.SOME : Extent.ALL;
    }

    /** Whether the user has the right wherever they can read, so that no row need be asked. */
    boolean comesWithReading(Question question) {
        boolean here = ownExtent(question) == Extent.ALL
                || applicable(question).containsAll(applicable(question.reading()));
        return here
                && exceptionsTo(question).stream().allMatch(rules -> comesWithReading(question.about(rules.type())));
    }

    /** The rules that give the right to one of the user's roles. */
    List<Rule> applicable(Question question) {
        return governing(question).on(question.field()).stream()
                .filter(rule -> rule.rights().contains(question.right()))
                .filter(rule -> security.hasAnyRole(rule.restriction().allowedRoles()))
                .toList();
    }

    /** The entity's own rules on the matter, or the nearest that it inherits. Null if there are none. */
    Rules governing(Question question) {
        return governing.computeIfAbsent(question, first ->
                inheritedBy(question.type()).filter(rules -> rules.speaksOf(question.field())).findFirst())
                .orElse(null);
    }

    /** Each generated test is read once. */
    List<Question> askedBy(String test, Function<String, List<Question>> reader) {
        return asked.computeIfAbsent(test, reader);
    }

    /** The nearest subclasses that have rules of their own on the matter. */
    List<Rules> exceptionsTo(Question question) {
        return exceptions.computeIfAbsent(question, first -> byType.values().stream()
                .filter(rules -> rules.type() != question.type() && question.type().isAssignableFrom(rules.type()))
                .filter(rules -> rules.speaksOf(question.field()))
                .filter(rules -> governing(question.about(rules.type().getSuperclass())) == governing(question))
                .sorted(Comparator.comparing(rules -> rules.type().getName()))
                .toList());
    }

    boolean hasDetailedRules() {
        return byType.values().stream().anyMatch(Rules::areDetailed);
    }

    boolean hasDetailedRules(Class<?> type) {
        return inheritedBy(type).anyMatch(Rules::areDetailed);
    }

    private Stream<Rules> inheritedBy(Class<?> type) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .map(byType::get).filter(Objects::nonNull);
    }
}
