package com.iorga.ivif.ja.numbers;

import com.iorga.ivif.ja.numbers.CounterSetup.Holder;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Startup;
import jakarta.inject.Inject;
import jakarta.interceptor.Interceptor;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.TypedQuery;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.hibernate.Session;

/** Draws numbers in the caller's transaction, so that none is lost to a rollback or given twice. */
@ApplicationScoped
public class Numbers {

    private static final Logger LOG = Logger.getLogger(Numbers.class.getName());

    @Inject
    EntityManager entityManager;

    @Inject
    CounterSetup setup;

    private volatile Map<String, List<Holder>> holders;

    void prepare(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE + 1) Startup startup) {
        try {
            holders = setup.run();
        } catch (SQLException e) {
            LOG.log(Level.WARNING, "Cannot set up the table ivif_counter. No number is given until that works.", e);
        }
    }

    String next(Numbered numbered) {
        Series series = Series.current(numbered);
        Session session = entityManager.unwrap(Session.class);
        List<Holder> fields = holdersOf(numbered);
        String name = numbered.counter();
        // On WildFly a query gives the connection back, so none may run inside these pieces of work.
        session.doWork(connection -> new Counters(connection).lock(name));
        Function<String, Long> lastOf =
                counter -> session.doReturningWork(connection -> new Counters(connection).last(counter, series.year()));
        Long last = lastOf.apply(name);
        // Rows from before the counter, and rows that came past it, as by an import.
        if (last == null || isTaken(fields, series.textOf(last + numbered.step()))) {
            Long counted = last == null ? lastOf.apply(numbered.formerCounter()) : last;
            last = Stream.concat(Stream.ofNullable(counted), stored(fields, series)).max(Long::compare).orElse(null);
        }
        long number = last == null ? numbered.first() : Math.max(numbered.first(), last + numbered.step());
        session.doWork(connection -> new Counters(connection).store(name, series.year(), number));
        return series.textOf(number);
    }

    /** Code that starts before this bean may already save records. */
    private List<Holder> holdersOf(Numbered numbered) {
        try {
            if (holders == null) {
                holders = setup.run();
            }
            return holders.get(numbered.counter());
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot set up the table ivif_counter", e);
        }
    }

    private boolean isTaken(List<Holder> fields, String text) {
        return fields.stream().anyMatch(field -> !texts(field, "= :text", text).getResultList().isEmpty());
    }

    private Stream<Long> stored(List<Holder> fields, Series series) {
        return fields.stream()
                .flatMap(field -> texts(field, "like :text escape '!'", series.wildcard()).getResultStream())
                .map(series::numberIn).filter(Objects::nonNull);
    }

    private TypedQuery<String> texts(Holder holder, String comparison, String text) {
        String path = "r." + holder.field();
        String jpql = "select " + path + " from " + holder.entity() + " r where " + path + " " + comparison;
        return entityManager.createQuery(jpql, String.class).setParameter("text", text)
                .setFlushMode(FlushModeType.COMMIT);
    }
}
