package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hibernate.dialect.MariaDBDialect;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.EmbeddableValuedModelPart;
import org.hibernate.metamodel.mapping.ManagedMappingType;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.persister.entity.EntityPersister;
import org.hibernate.persister.entity.UnionSubclassEntityPersister;

/** The tables of each entity, from Hibernate's mapping and the database's catalogue. Each is looked up once. */
@ApplicationScoped
public class Tables {

    /** The CDI event that comes before a row is changed behind Hibernate's back. */
    public record Overwriting(Object entity, SessionImplementor session) {}

    /** Every database takes a value of this many bytes. */
    private static final int SMALL_VALUE = 1 << 20;

    private final Map<Class<?>, List<Table>> known = new ConcurrentHashMap<>();

    @Inject
    EntityManager entityManager;

    @Inject
    Event<Overwriting> overwriting;

    /** The entity must not be a proxy. */
    public List<Table> of(Object entity) {
        if (!known.containsKey(entity.getClass())) {
            List<Table> tables = new ArrayList<>();
            session().doWork(connection -> {
                for (Map.Entry<String, List<TableColumn>> table : mappedColumns(entity).entrySet()) {
                    tables.add(new Catalogue(connection, table.getKey()).describe(table.getValue()));
                }
            });
            known.put(entity.getClass(), tables);
        }
        return known.get(entity.getClass());
    }

    /** MariaDB answers a value beyond its limit by closing the connection, so it has to be asked first. */
    public boolean takesValueOf(int bytes) {
        if (bytes <= SMALL_VALUE || !(session().getJdbcServices().getDialect() instanceof MariaDBDialect)) {
            return true;
        }
        return session().doReturningWork(connection -> {
            try (Statement statement = connection.createStatement();
                    ResultSet limit = statement.executeQuery("select @@max_allowed_packet")) {
                // The packet has a head of its own.
                return limit.next() && bytes + 1024L <= limit.getLong(1);
            }
        });
    }

    void announceOverwrite(Object entity) {
        overwriting.fire(new Overwriting(entity, session()));
    }

    public SessionImplementor session() {
        return entityManager.unwrap(SessionImplementor.class);
    }

    /** Every table of a hierarchy has the key under the same names. */
    private Map<String, List<TableColumn>> mappedColumns(Object entity) {
        EntityPersister persister = session().getEntityPersister(null, entity);
        String ownTable = persister.getMappedTableDetails().getTableName();
        List<TableColumn> key = columnsOf(persister.getIdentifierMapping(), null);
        Map<String, List<TableColumn>> tables = new LinkedHashMap<>();
        for (TableColumn column : columnsOf(persister, entity.getClass(), "")) {
            String table = persister instanceof UnionSubclassEntityPersister ? ownTable
                    : column.mapping().getContainingTableExpression();
            List<TableColumn> columns = tables.computeIfAbsent(table, name -> new ArrayList<>(key));
            boolean isWritten = column.mapping().isInsertable() || column.mapping().isUpdateable();
            if (isWritten && columns.stream().noneMatch(other -> other.sql().equals(column.sql()))) {
                columns.add(column);
            }
        }
        return tables;
    }

    private static List<TableColumn> columnsOf(ManagedMappingType type, Class<?> javaType, String prefix) {
        List<TableColumn> columns = new ArrayList<>();
        type.forEachAttributeMapping(attribute -> {
            String name = attribute.getAttributeName();
            // Hibernate adds attributes of its own, as for the other end of a one-way relation.
            boolean isField = Properties.fieldsOf(javaType).stream().anyMatch(field -> field.getName().equals(name));
            if (isField && attribute instanceof EmbeddableValuedModelPart embedded) {
                Class<?> embeddable = attribute.getJavaType().getJavaTypeClass();
                columns.addAll(columnsOf(embedded.getEmbeddableTypeDescriptor(), embeddable, name + "."));
            } else if (isField && !attribute.isPluralAttributeMapping()) {
                columns.addAll(columnsOf(attribute, prefix + name));
            }
        });
        return columns;
    }

    private static List<TableColumn> columnsOf(ModelPart part, String property) {
        List<TableColumn> columns = new ArrayList<>();
        part.forEachSelectable((index, mapping) -> {
            if (!mapping.isFormula()) {
                columns.add(new TableColumn(mapping, property, part, columns.size(), false, 0, 0));
            }
        });
        return columns;
    }
}
