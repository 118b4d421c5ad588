package com.iorga.ivif.ja.save;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Extent;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Scope;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.Entity;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;

/** Makes the record that a new row starts from: the defaults of its fields, and what its grid's query fixes. */
@ApplicationScoped
public class NewRecords {

    @Inject
    Records records;

    /** The values of a new row. Nothing is stored. */
    public Map<String, Object> blank(View<?> view, List<Scope> scopes) {
        return valuesOf(view, create(view, scopes));
    }

    Object create(View<?> view, List<Scope> scopes) {
        Class<?> type = view.identity().entityClass();
        if (Modifier.isAbstract(type.getModifiers())) {
            throw new Problem(400, t("{0} is abstract: add a record of one of its kinds.", type.getSimpleName()));
        }
        Object entity = Properties.create(type);
        for (Scope scope : scopes) {
            scope.restriction().presets().stream().filter(preset -> maySet(type, preset))
                    .forEach(preset -> preset(entity, preset, scope.valueOf(preset.parameter())));
        }
        return entity;
    }

    /** The values that a row would have through this relation if it referred to the record, as they travel. */
    public Map<String, Object> through(View<?> view, String relation, Identity<?> target, JsonNode key) {
        try {
            Object record = related(target, target.fromJson(key));
            String prefix = relation + ".";
            List<Column> columns = view.rowColumns().stream()
                    .filter(column -> column.property() != null && column.property().startsWith(prefix))
                    .filter(column -> column.type() != Types.BINARY && column.expression() != null)
                    .filter(column -> mayFollow(record, column.property().substring(prefix.length()))).toList();
            Map<String, Object> row = view.toJson(valuesOf(columns, record, prefix));
            row.keySet().retainAll(columns.stream().map(Column::key).toList());
            return row;
        } catch (InvalidValue e) {
            throw new Problem(404, t("There is no such record."));
        }
    }

    Map<String, Object> valuesOf(View<?> view, Object entity) {
        return valuesOf(view.rowColumns(), entity, "");
    }

    /** {@code prefix} leads from the view's record to the entity. */
    private Map<String, Object> valuesOf(List<Column> columns, Object entity, String prefix) {
        Map<String, Object> values = new HashMap<>();
        for (Column column : columns) {
            String path = column.property() == null ? null : column.property().substring(prefix.length());
            boolean isKnown = path != null && (column.extent() == Extent.ALL || mayFollow(entity, path));
            Object value = isKnown ? Properties.get(entity, path) : null;
            Identity.Key key = value == null || column.chosen() == null ? null : column.chosen().keyOf(value);
            if (key != null && column.allows(Column.Use.LABEL)) {
                values.put(column.key() + Column.LABEL, records.labelOf(column.chosen(), key));
            }
            if (value != null) {
                values.put(column.key(), key == null ? value : column.type() instanceof Identity ? key : key.values().get(0));
            }
        }
        return values;
    }

    /** The record that a key names. Throws {@link InvalidValue} if there is none, or none that the user may read. */
    Object related(Identity<?> target, Object key) {
        target.requireAccess();
        Object entity = records.readableEntity(target, (Identity.Key) target.coerce(key));
        if (entity == null) {
            throw new InvalidValue(t("refers to a record that does not exist"));
        }
        return entity;
    }

    /** The same, or a record that the save itself creates. */
    Object related(Identity<?> target, Object key, Batch batch) {
        target.requireAccess();
        Object created = batch.created(target, (Identity.Key) target.coerce(key));
        return created == null ? related(target, key) : created;
    }

    private void preset(Object entity, Restriction.Preset preset, Object value) {
        Identity<?> target = preset.target();
        if (value != null) {
            Identity.Key key = target == null ? null : (Identity.Key) target.coerce(value);
            // What the server itself supplies need not be within the user's reach.
            Object resolved = key == null ? value
                    : preset.parameter().given() == null ? records.entity(target, key) : records.readableEntity(target, key);
            Properties.set(entity, preset.property(), resolved);
        }
    }

    /** A value that the request gives is the user's own, though it comes as a filter. */
    private static boolean maySet(Class<?> type, Restriction.Preset preset) {
        return preset.parameter().given() == null || Access.maySome(Right.CREATE, type, preset.property());
    }

    /** Whether the user may read each field and each related record on the way. */
    private static boolean mayFollow(Object entity, String path) {
        Object holder = entity;
        for (String name : path.split("\\.")) {
            if (!Access.may(Right.READ, holder, name)) {
                return false;
            }
            holder = Properties.get(holder, name);
            if (holder == null || !Hibernate.getClass(holder).isAnnotationPresent(Entity.class)) {
                return true;
            }
            if (!Access.may(Right.READ, holder)) {
                return false;
            }
        }
        return true;
    }
}
