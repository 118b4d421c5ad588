package com.iorga.ivif.ja.numbers;

import com.iorga.ivif.ja.database.Completion;
import java.util.HashMap;
import java.util.Map;
import org.hibernate.engine.spi.SessionImplementor;

/**
 * The counters that one transaction has locked. It writes the first number of each at once, and the last at its end.
 * On PostgreSQL, each write of a row in one transaction makes the next slower, and an import draws many numbers.
 */
final class Draws {

    /** A counter in one year. */
    static final class Count {

        private long last;
        private int drawn;
        private long freeUpTo = Long.MIN_VALUE;

        long last() {
            return last;
        }

        int drawn() {
            return drawn;
        }

        boolean isKnownFree(long number) {
            return number <= freeUpTo;
        }

        void noteFreeUpTo(long number) {
            freeUpTo = number;
        }
    }

    private record Counter(String name, int year) {}

    private final SessionImplementor session;
    private final Map<Counter, Count> counts = new HashMap<>();

    Draws(SessionImplementor session) {
        this.session = session;
    }

    /** Null if the transaction has drawn nothing from it. */
    Count countOf(String name, int year) {
        return counts.get(new Counter(name, year));
    }

    void store(String name, int year, long number) {
        Counter counter = new Counter(name, year);
        Count count = counts.computeIfAbsent(counter, same -> new Count());
        count.last = number;
        count.drawn++;
        if (count.drawn == 1) {
            write(counter, number);
        } else if (count.drawn == 2) {
            Completion.before(session, ending -> write(counter, counts.remove(counter).last));
        }
    }

    private void write(Counter counter, long number) {
        session.doWork(connection -> new Counters(connection).store(counter.name(), counter.year(), number));
    }
}
