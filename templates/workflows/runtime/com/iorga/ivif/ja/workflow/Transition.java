package com.iorga.ivif.ja.workflow;

import com.iorga.ivif.ja.Phrase;
import com.iorga.ivif.ja.security.Guard;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** One way in which the state of a record can change. */
public final class Transition<E, S> {

    private final Phrase title;
    private final Consumer<E> hook;
    private List<S> sources;
    private S target;
    private String[] roles;
    private Predicate<E> condition = record -> true;

    Transition(Phrase title, Consumer<E> hook) {
        this.title = title;
        this.hook = hook;
    }

    @SafeVarargs
    public final Transition<E, S> from(S... states) {
        sources = List.of(states);
        return this;
    }

    public Transition<E, S> to(S state) {
        target = state;
        return this;
    }

    public Transition<E, S> allowing(String... allowed) {
        roles = allowed;
        return this;
    }

    public Transition<E, S> when(Predicate<E> holds) {
        condition = holds;
        return this;
    }

    String title() {
        return title.text();
    }

    boolean leads(Object from, Object to) {
        return sources.contains(from) && target == to;
    }

    void requireRole() {
        if (roles != null) {
            Guard.require(roles);
        }
    }

    boolean holdsFor(E record) {
        return condition.test(record);
    }

    void callHook(E record) {
        hook.accept(record);
    }
}
