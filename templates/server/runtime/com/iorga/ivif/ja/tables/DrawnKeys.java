package com.iorga.ivif.ja.tables;

import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.generator.Generator;
import org.hibernate.id.enhanced.SequenceStyleGenerator;
import org.hibernate.persister.entity.EntityPersister;

/**
 * Draws the keys of many new records with one statement. Each is a value that the sequence itself has given, and none
 * is kept beyond the save, so scripts and other instances can draw from it as ever.
 */
final class DrawnKeys {

    /** MariaDB ends a recursion there. */
    private static final int MOST = 1000;

    private static final class Supply {
        private final Queue<Long> drawn = new PriorityQueue<>();
        private int wanted;
    }

    private final Map<Generator, Supply> supplies = new IdentityHashMap<>();
    private final SessionImplementor session;

    DrawnKeys(SessionImplementor session) {
        this.session = session;
    }

    /** Nothing is drawn until the first of them is stored. */
    void expect(Collection<Object> records) {
        for (Object record : records) {
            EntityPersister persister = session.getEntityPersister(null, record);
            if (drawsOneByOne(persister)) {
                supplies.computeIfAbsent(persister.getGenerator(), generator -> new Supply()).wanted++;
            }
        }
    }

    /** Null where Hibernate is to draw the key itself. */
    Object next(EntityPersister persister) {
        Supply supply = supplies.get(persister.getGenerator());
        if (supply == null) {
            return null;
        }
        if (supply.drawn.isEmpty() && supply.wanted > 1) {
            draw((SequenceStyleGenerator) persister.getGenerator(), supply);
        }
        Long key = supply.drawn.poll();
        return key == null ? null : persister.getIdentifierMapping().getJavaType().wrap(key, session);
    }

    private void draw(SequenceStyleGenerator sequence, Supply supply) {
        int count = Math.min(supply.wanted, MOST);
        supply.wanted -= count;
        String next = sequence.determineBulkInsertionIdentifierGenerationSelectFragment(
                session.getFactory().getSqlStringGenerationContext());
        String sql = "with recursive ivif_keys (n) as (select 1 union all select n + 1 from ivif_keys where n < "
                + count + ") select " + next + " from ivif_keys";
        session.doWork(connection -> {
            try (Statement statement = connection.createStatement(); ResultSet keys = statement.executeQuery(sql)) {
                while (keys.next()) {
                    supply.drawn.add(keys.getLong(1));
                }
            }
        });
    }

    private static boolean drawsOneByOne(EntityPersister persister) {
        return persister.getGenerator() instanceof SequenceStyleGenerator sequence
                && sequence.getClass() == SequenceStyleGenerator.class
                && sequence.getDatabaseStructure().isPhysicalSequence()
                && sequence.getOptimizer().getIncrementSize() == 1;
    }
}
