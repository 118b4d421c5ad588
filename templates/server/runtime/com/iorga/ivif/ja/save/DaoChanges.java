package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.FunctionalException;
import com.iorga.ivif.ja.Problem;
import jakarta.persistence.EntityManager;
import java.util.function.Function;

/** A DAO writes each change at once, so that its caller is the one who learns of a failure. */
public final class DaoChanges {

    private DaoChanges() {}

    public static void apply(Runnable change, Function<Throwable, RuntimeException> failure) {
        try {
            change.run();
            EntityManager entityManager = Beans.get(EntityManager.class);
            if (entityManager.isJoinedToTransaction()) {
                entityManager.flush();
            }
        } catch (FunctionalException | Problem refusal) {
            throw refusal;
        } catch (RuntimeException cause) {
            throw failure.apply(cause);
        }
    }
}
