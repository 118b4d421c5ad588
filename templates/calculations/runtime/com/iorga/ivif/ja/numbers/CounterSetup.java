package com.iorga.ivif.ja.numbers;

import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import jakarta.transaction.Transactional;
import java.lang.reflect.Field;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.sql.DataSource;

/** Finds the numbered fields, and gives the database a counter for each. */
@ApplicationScoped
public class CounterSetup {

    /** A field that draws from a counter, as JPQL names it. */
    record Holder(String entity, String field) {}

    @Inject
    EntityManagerFactory factory;

    @Inject
    DataSource dataSource;

    /** Returns the fields of each counter. */
    @Transactional(Transactional.TxType.NOT_SUPPORTED)
    public Map<String, List<Holder>> run() throws SQLException {
        Map<String, List<Holder>> holders = findHolders();
        try (Connection connection = dataSource.getConnection()) {
            // Another instance may be doing the same, and be first at each step.
            for (int attemptsLeft = holders.size() + 1;; attemptsLeft--) {
                try {
                    create(new Counters(connection), holders.keySet());
                    return holders;
                } catch (SQLException e) {
                    if (attemptsLeft == 0) {
                        throw e;
                    }
                }
            }
        }
    }

    private static void create(Counters counters, Iterable<String> names) throws SQLException {
        counters.createTable();
        for (String name : names) {
            counters.create(name);
        }
    }

    private Map<String, List<Holder>> findHolders() {
        Map<String, List<Holder>> holders = new TreeMap<>();
        for (EntityType<?> entity : factory.getMetamodel().getEntities()) {
            Class<?> type = entity.getJavaType();
            // Entities that only Hibernate knows are maps.
            for (Field field : type.isAnnotationPresent(Entity.class) ? Properties.fieldsOf(type) : List.<Field>of()) {
                Numbered numbered = field.getAnnotation(Numbered.class);
                boolean isParents = field.getDeclaringClass() != type
                        && type.getSuperclass().isAnnotationPresent(Entity.class);
                if (numbered != null && !isParents) {
                    holders.computeIfAbsent(numbered.counter(), name -> new ArrayList<>())
                            .add(new Holder(entity.getName(), field.getName()));
                }
            }
        }
        return holders;
    }
}
