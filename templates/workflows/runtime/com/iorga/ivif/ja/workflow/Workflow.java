package com.iorga.ivif.ja.workflow;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Phrase;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.view.Identity;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The states of one field, and the transitions between them. The generator writes a bean for each such field. */
public abstract class Workflow<E, S extends Coded<?>> {

    private final Identity<E> identity;
    private final String property;
    private final S initial;
    private final List<Transition<E, S>> transitions = new ArrayList<>();

    protected Workflow(Identity<E> identity, String property, S initial) {
        this.identity = identity;
        this.property = property;
        this.initial = initial;
    }

    protected final Transition<E, S> transition(String title, Consumer<E> hook, String... translations) {
        Transition<E, S> transition = new Transition<>(Phrase.of(title, translations), hook);
        transitions.add(transition);
        return transition;
    }

    Identity<E> identity() {
        return identity;
    }

    String property() {
        return property;
    }

    boolean isMove(Object from, Object to) {
        return from != to && orInitial(from) != to;
    }

    void requireInitial(Object state) {
        if (state != initial) {
            throw new Problem(400, t("A new record starts as {0}.", titleOf(initial)));
        }
    }

    /** Refuses the move unless the user may make it now, and returns what calls its hook. */
    Runnable admit(Object instance, Object from, Object to) {
        E record = identity.entityClass().cast(instance);
        Transition<E, S> transition = transitions.stream()
                .filter(each -> each.leads(orInitial(from), to))
                .findFirst()
                .orElseThrow(() -> new Problem(400,
                        t("{0} cannot go from {1} to {2}.", nameOf(record), titleOf(orInitial(from)), titleOf(to))));
        transition.requireRole();
        if (!transition.holdsFor(record)) {
            throw new Problem(400, t("{0} does not meet the condition of {1}.", nameOf(record), transition.title()));
        }
        return () -> transition.callHook(record);
    }

    /** A row that was stored without a state, before the field had transitions, is in the first. */
    private Object orInitial(Object state) {
        return state == null ? initial : state;
    }

    private String nameOf(E record) {
        Identity.Key key = identity.keyOf(record);
        String name = key == null ? null : Access.displayName(identity, key);
        return name == null ? t("The record") : "\"" + name + "\"";
    }

    private static String titleOf(Object state) {
        return state instanceof Coded<?> option ? option.phrase().text() : t("no state");
    }
}
