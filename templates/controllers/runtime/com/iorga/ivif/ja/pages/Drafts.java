package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.Reception;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The changes that inputs and ISML code have made to stored records. They are in the records, for all to read, but
 * reach the database only when a record is saved: so Cancel can be an action like any other.
 */
@RequestScoped
public class Drafts {

    /** For each record, the stored values of the attributes that have changed. */
    private final Map<Object, Map<Field, Object>> originals = new IdentityHashMap<>();

    private final Set<Object> removed = Collections.newSetFromMap(new IdentityHashMap<>());

    @Inject
    EntityManager entityManager;

    @Inject
    Stamps stamps;

    /** Sets an attribute, and the other end of its relation where that is the end that is stored. */
    public static void set(Object record, String attribute, Object value) {
        Object owner = Ops.plain(record);
        String[] path = attribute.split("\\.");
        Field field = Attributes.named(owner, path[0]);
        if (path.length > 1) {
            Object whole = Ops.copy(Properties.get(owner, field.getName()));
            Object changed = whole == null ? Properties.create(field.getType()) : whole;
            Properties.set(changed, path[1], value);
            current().write(owner, field, changed);
            return;
        }
        if (Attributes.isToMany(field)) {
            new DraftItems<>(owner, field).become(Ops.each(Ops.<Collection<Object>>cast(value)));
            return;
        }
        String otherEnd = Attributes.mappedBy(field);
        Object before = Properties.get(owner, field.getName());
        if (!otherEnd.isEmpty() && before != null) {
            set(before, otherEnd, null);
        }
        if (!otherEnd.isEmpty() && value != null) {
            set(value, otherEnd, owner);
        }
        current().write(owner, field, value instanceof Collection<?> items ? new ArrayList<>(items) : Ops.copy(value));
    }

    /** A collection of a record, to be changed. */
    public static <T> Collection<T> items(Object record, String attribute) {
        Object owner = Ops.plain(record);
        return new DraftItems<>(owner, Attributes.named(owner, attribute));
    }

    static Drafts current() {
        return Beans.get(Drafts.class);
    }

    boolean isStored(Object value) {
        return Entities.isEntity(value) && entityManager.contains(value);
    }

    /** Changes one end only. */
    void write(Object owner, Field field, Object value) {
        if (isStored(owner)) {
            Map<Field, Object> changed = originals.computeIfAbsent(owner, record -> new LinkedHashMap<>());
            if (!changed.containsKey(field)) {
                changed.put(field, valueOf(owner, field));
            }
        }
        Attributes.overwrite(owner, field, value);
    }

    Map<Field, Object> originalsOf(Object record) {
        return originals.getOrDefault(record, Map.of());
    }

    boolean isEmpty() {
        return originals.isEmpty();
    }

    /** Puts the stored values back, and returns the changed ones. */
    Map<Field, Object> withdraw(Object record) {
        Map<Field, Object> changes = new LinkedHashMap<>();
        originalsOf(record).forEach((field, original) -> {
            changes.put(field, valueOf(record, field));
            Attributes.overwrite(record, field, original);
        });
        originals.remove(record);
        return changes;
    }

    void noteRemoved(Object record) {
        withdraw(record);
        removed.add(record);
    }

    /** An argument of a page, less the records that this request has removed. */
    Object remaining(Object value) {
        if (!removed.isEmpty() && value instanceof Collection<?> items && items.stream().anyMatch(this::isRemoved)) {
            Collection<Object> rest = value instanceof Set ? new LinkedHashSet<>(items) : new ArrayList<>(items);
            rest.removeIf(this::isRemoved);
            return rest;
        }
        return isRemoved(value) ? null : value;
    }

    private boolean isRemoved(Object value) {
        return !removed.isEmpty() && removed.contains(Ops.plain(value));
    }

    /** Writes to the database what has been saved, and nothing else. */
    void flush() {
        Map<Object, Map<Field, Object>> withdrawn = new IdentityHashMap<>();
        List.copyOf(originals.keySet()).forEach(record -> withdrawn.put(record, withdraw(record)));
        entityManager.flush();
        withdrawn.forEach((record, changes) -> changes.forEach((field, value) -> write(record, field, value)));
    }

    /** Whoever saves a record through its service, ISML or Java, saves its changes. */
    void onSaving(@Observes(notifyObserver = Reception.IF_EXISTS) EntityBaseService.Saving saving) {
        Object record = Ops.plain(saving.entity());
        stamps.requireCurrent(record);
        withdraw(record).forEach((field, value) -> {
            if (Attributes.isToMany(field)) {
                Attributes.overwrite(record, field, value);
            } else {
                Properties.set(record, field.getName(), value);
            }
        });
    }

    static Object valueOf(Object owner, Field field) {
        Object value = Properties.get(owner, field.getName());
        return value instanceof Collection<?> items ? new ArrayList<>(items) : value;
    }
}
