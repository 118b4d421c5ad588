package com.iorga.ivif.ja.database;

import java.lang.reflect.Method;
import java.util.Arrays;
import org.hibernate.action.spi.AfterTransactionCompletionProcess;
import org.hibernate.action.spi.BeforeTransactionCompletionProcess;
import org.hibernate.engine.spi.ActionQueue;
import org.hibernate.engine.spi.SharedSessionContractImplementor;

/** Has work done when a session's transaction ends. */
public final class Completion {

    private static final Method BEFORE = registrationOf(BeforeTransactionCompletionProcess.class);
    private static final Method AFTER = registrationOf(AfterTransactionCompletionProcess.class);

    private Completion() {}

    /** After the last flush, while the session still has its connection. What it throws rolls back. */
    public static void before(SharedSessionContractImplementor session, BeforeTransactionCompletionProcess work) {
        register(BEFORE, session, work);
    }

    public static void after(SharedSessionContractImplementor session, AfterTransactionCompletionProcess work) {
        register(AFTER, session, work);
    }

    private static void register(Method registration, SharedSessionContractImplementor session, Object work) {
        try {
            registration.invoke(session.asEventSource().getActionQueue(), work);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** It is registerProcess in WildFly's Hibernate, and registerCallback in that of Quarkus. */
    private static Method registrationOf(Class<?> work) {
        return Arrays.stream(ActionQueue.class.getMethods())
                .filter(method -> method.getName().startsWith("register"))
                .filter(method -> method.getParameterTypes()[0].isAssignableFrom(work)).findFirst().orElseThrow();
    }
}
