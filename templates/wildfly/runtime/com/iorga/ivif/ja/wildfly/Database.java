package com.iorga.ivif.ja.wildfly;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.ContextNotActiveException;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceUnit;
import jakarta.persistence.SynchronizationType;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.ConfigProvider;

/** Lets {@code @Inject} give the server's data source and entity manager. */
@ApplicationScoped
public class Database {

    /** Outside a transaction the server refuses these, where the entity manager of a request would lose them. */
    private static final Set<String> CHANGES = Set.of("persist", "merge", "remove");

    /** Stays open to the end of the request, so that what was read outside a transaction can load its relations. */
    @RequestScoped
    public static class Reading {

        @PersistenceUnit(unitName = "ivif")
        EntityManagerFactory factory;

        private EntityManager opened;

        EntityManager entityManager() {
            return opened == null ? opened = factory.createEntityManager(SynchronizationType.UNSYNCHRONIZED) : opened;
        }

        @PreDestroy
        void close() {
            if (opened != null) {
                opened.close();
            }
        }
    }

    @Produces
    @PersistenceUnit(unitName = "ivif")
    EntityManagerFactory factory;

    @PersistenceContext(unitName = "ivif")
    EntityManager ofTransaction;

    @Resource
    TransactionSynchronizationRegistry transactions;

    @Inject
    Reading reading;

    /** Looked up by name, so that the name is configuration. */
    static DataSource lookUpDataSource() {
        try {
            return InitialContext.doLookup(ConfigProvider.getConfig().getValue("ivif.datasource", String.class));
        } catch (NamingException e) {
            throw new IllegalStateException("The server has no data source of the name in ivif.datasource", e);
        }
    }

    @Produces
    DataSource dataSource() {
        return lookUpDataSource();
    }

    @Produces
    @ApplicationScoped
    EntityManager entityManager() {
        return (EntityManager) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {EntityManager.class}, (proxy, method, arguments) -> {
            try {
                return method.invoke(CHANGES.contains(method.getName()) ? ofTransaction : current(), arguments);
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        });
    }

    private EntityManager current() {
        try {
            return transactions.getTransactionKey() == null ? reading.entityManager() : ofTransaction;
        } catch (ContextNotActiveException outsideARequest) {
            return ofTransaction;
        }
    }
}
