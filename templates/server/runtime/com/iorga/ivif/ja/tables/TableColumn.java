package com.iorga.ivif.ja.tables;

import com.iorga.ivif.ja.view.Properties;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.engine.spi.SessionImplementor;
import org.hibernate.metamodel.mapping.ModelPart;
import org.hibernate.metamodel.mapping.SelectableMapping;

/**
 * A column that an entity writes.
 *
 * @param property the path of the value that it stores, such as {@code home.city}; null for a column of the key
 * @param position its place among the columns of {@code part}
 * @param size the most characters or digits that it holds, as the database says
 */
public record TableColumn(SelectableMapping mapping, String property, ModelPart part, int position, boolean isNullable,
        int size, int scale) {

    public boolean isKey() {
        return property == null;
    }

    public String sql() {
        return mapping.getSelectionExpression();
    }

    String name() {
        return sql().replaceAll("[\"`]", "");
    }

    /** The value as JDBC gets it: of a relation the target's key, and of an option its code. */
    public Object valueIn(Object entity, SessionImplementor session) {
        Object value = isKey() ? session.getEntityPersister(null, entity).getIdentifier(entity, session)
                : Properties.get(entity, property);
        if (value == null) {
            return null;
        }
        List<Object> values = new ArrayList<>();
        part.breakDownJdbcValues(value, (index, jdbcValue, selectable) -> values.add(jdbcValue), session);
        return values.get(position);
    }
}
