package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.Problem;
import jakarta.enterprise.context.RequestScoped;

/** Counts the steps of one request, so that an endless chain of actions or an endless loop is stopped. */
@RequestScoped
public class Flow {

    private static final int MAX_ACTIONS = 100;
    private static final int MAX_TURNS = 10_000_000;

    private int actions;
    private int turns;

    /** The controller whose action comes next. */
    public static <C> C to(Class<C> controller) {
        Beans.get(Flow.class).countAction();
        return Beans.get(controller);
    }

    public static <C> C to(C controller) {
        Beans.get(Flow.class).countAction();
        return Beans.self(controller);
    }

    public static Flow loop() {
        return Beans.get(Flow.class);
    }

    public boolean continues(boolean condition) {
        if (++turns > MAX_TURNS) {
            throw new Problem(500, t("A loop did not end after {0} turns, and was stopped.", MAX_TURNS));
        }
        return condition;
    }

    void countAction() {
        if (++actions > MAX_ACTIONS) {
            throw new Problem(500, t("The actions lead from one to the next without end, and were stopped after {0}.", MAX_ACTIONS));
        }
    }
}
