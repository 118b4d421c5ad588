package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.search.Scope;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Column;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.View;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
            throw new Problem(400, type.getSimpleName() + " is abstract: add a record of one of its kinds.");
        }
        Object entity = Properties.create(type);
        for (Scope scope : scopes) {
            scope.restriction().presets().forEach(preset -> preset(entity, preset, scope.valueOf(preset.parameter())));
        }
        return entity;
    }

    Map<String, Object> valuesOf(View<?> view, Object entity) {
        Map<String, Object> values = new HashMap<>();
        for (Column column : view.rowColumns()) {
            Object value = column.property() == null ? null : Properties.get(entity, column.property());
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

    /** The record that a key names. Throws {@link InvalidValue} if there is none. */
    Object related(Identity<?> target, Object key) {
        target.requireAccess();
        Object entity = records.entity(target, (Identity.Key) target.coerce(key));
        if (entity == null) {
            throw new InvalidValue("refers to a record that does not exist");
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
            Object resolved = target == null ? value : records.entity(target, (Identity.Key) target.coerce(value));
            Properties.set(entity, preset.property(), resolved);
        }
    }
}
