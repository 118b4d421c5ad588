package com.iorga.ivif.ja.importing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.sql.Statement;
import org.hibernate.dialect.PostgreSQLDialect;
import org.hibernate.engine.spi.SessionImplementor;

/** Gives an import transactions that it can roll back without an error. */
@ApplicationScoped
public class Transactions {

    /** Thrown to roll back. */
    static final class Undo extends RuntimeException {

        Undo() {
            super(null, null, false, false);
        }
    }

    @Inject
    EntityManager entityManager;

    @Transactional
    public void run(Runnable work) {
        work.run();
    }

    /** PostgreSQL would keep plans that it made while a table was small, and read all of it for each new row. */
    public void planAnew() {
        SessionImplementor session = entityManager.unwrap(SessionImplementor.class);
        if (session.getJdbcServices().getDialect() instanceof PostgreSQLDialect) {
            session.doWork(connection -> {
                try (Statement statement = connection.createStatement()) {
                    statement.execute("discard plans");
                }
            });
        }
    }

    /** Lets go of the records that have been saved, which would else fill the memory. */
    public void forgetRecords() {
        entityManager.flush();
        entityManager.clear();
    }
}
