package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.FunctionalException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collection;
import org.hibernate.Hibernate;

/** Goes on to the action that edits, views or lists a record, whichever controller has it. */
@ApplicationScoped
public class DefaultPageDispatcher {

    @Inject
    Routes routes;

    public Outcome edit(Object record) {
        return dispatch("edit", typeOf(record), Ops.plain(record));
    }

    public Outcome view(Object record) {
        return dispatch("view", typeOf(record), Ops.plain(record));
    }

    /** {@code declared} is what the collection is known to hold; it decides when the collection is empty. */
    public Outcome list(Collection<?> records, Class<?> declared) {
        return dispatch("list", declared == Object.class ? typeOf(Ops.get(records, 0)) : declared, records);
    }

    private Outcome dispatch(String verb, Class<?> type, Object value) {
        Outcome outcome = routes.dispatch(verb, type, value);
        if (outcome == null) {
            throw new FunctionalException(type == Void.class ? t("There is nothing to {0}.", verb)
                    : t("No controller has an action such as {0}.", verb + type.getSimpleName()));
        }
        return outcome;
    }

    private static Class<?> typeOf(Object record) {
        return record == null ? Void.class : Hibernate.getClass(record);
    }
}
