package com.iorga.ivif.ja.importing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;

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

    /** Lets go of the records that have been saved, which would else fill the memory. */
    public void forgetRecords() {
        entityManager.flush();
        entityManager.clear();
    }
}
