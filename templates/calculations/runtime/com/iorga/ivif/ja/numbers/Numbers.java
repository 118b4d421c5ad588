package com.iorga.ivif.ja.numbers;

import com.iorga.ivif.ja.database.Completion;
import com.iorga.ivif.ja.numbers.CounterSetup.Holder;
import com.iorga.ivif.ja.numbers.Draws.Count;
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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SessionImplementor;

/** Draws numbers in the caller's transaction, so that none is lost to a rollback or given twice. */
@ApplicationScoped
public class Numbers {

    private static final Logger LOG = Logger.getLogger(Numbers.class.getName());
    private static final int MOST_AHEAD = 500;

    private final Map<SessionImplementor, Draws> bySession = new ConcurrentHashMap<>();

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
        SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
        List<Holder> fields = holdersOf(numbered);
        String name = numbered.counter();
        Draws draws = bySession.computeIfAbsent(session, this::begin);
        Count count = draws.countOf(name, series.year());
        // On WildFly a query gives the connection back, so none may run inside these pieces of work.
        if (count == null) {
            session.doWork(connection -> new Counters(connection).lock(name));
        }
        Function<String, Long> lastOf =
                counter -> session.doReturningWork(connection -> new Counters(connection).last(counter, series.year()));
        Long last = count == null ? lastOf.apply(name) : Long.valueOf(count.last());
        // Rows from before the counter, and rows that came past it, as by an import.
        if (last == null || !isFree(numbered, series, last + numbered.step(), count)) {
            Long counted = last == null ? lastOf.apply(numbered.formerCounter()) : last;
            last = Stream.concat(Stream.ofNullable(counted), stored(fields, series)).max(Long::compare).orElse(null);
        }
        long number = last == null ? numbered.first() : Math.max(numbered.first(), last + numbered.step());
        draws.store(name, series.year(), number);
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

    private Draws begin(SessionImplementor session) {
        Completion.after(session, (isCommitted, ended) -> bySession.remove(session));
        return new Draws(session);
    }

    /** A transaction that draws many numbers looks ahead, unless its own records can bring theirs. */
    private boolean isFree(Numbered numbered, Series series, long number, Count count) {
        if (count != null && !numbered.optional() && !count.isKnownFree(number)) {
            long[] ahead = LongStream.range(0, Math.min(count.drawn(), MOST_AHEAD))
                    .map(steps -> number + steps * numbered.step()).toArray();
            if (!isTaken(holdersOf(numbered), LongStream.of(ahead).mapToObj(series::textOf).toList())) {
                count.noteFreeUpTo(ahead[ahead.length - 1]);
            }
        }
        return (count != null && count.isKnownFree(number))
                || !isTaken(holdersOf(numbered), List.of(series.textOf(number)));
    }

    private boolean isTaken(List<Holder> fields, List<String> texts) {
        return fields.stream().anyMatch(field -> !texts(field, "in (:text)", texts).getResultList().isEmpty());
    }

    private Stream<Long> stored(List<Holder> fields, Series series) {
        return fields.stream()
                .flatMap(field -> texts(field, "like :text escape '!'", series.wildcard()).getResultStream())
                .map(series::numberIn).filter(Objects::nonNull);
    }

    private TypedQuery<String> texts(Holder holder, String comparison, Object text) {
        String path = "r." + holder.field();
        String jpql = "select " + path + " from " + holder.entity() + " r where " + path + " " + comparison;
        return entityManager.createQuery(jpql, String.class).setParameter("text", text)
                .setFlushMode(FlushModeType.COMMIT);
    }
}
