package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.save.Deletable;
import com.iorga.ivif.ja.save.Revision;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.OneToMany;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.Validator;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.Hibernate;

/** Saves a record through its service, together with the new and changed records that it holds. */
@ApplicationScoped
public class Storage {

    @Inject
    EntityManager entityManager;

    @Inject
    Drafts drafts;

    @Inject
    Stamps stamps;

    @Inject
    Entities entities;

    @Inject
    Validator validator;

    void save(Object record) {
        List<Object> unsaved = new ArrayList<>();
        collect(Ops.plain(record), Collections.newSetFromMap(new IdentityHashMap<>()), unsaved);
        Set<ConstraintViolation<?>> violations = new HashSet<>();
        unsaved.forEach(each -> violations.addAll(validator.validate(each)));
        if (!violations.isEmpty()) {
            throw new ConstraintViolationException(violations);
        }
        unsaved.forEach(this::requireOrphansDeletable);
        Optional<Revision> revision = Optional.of(Ops.plain(record)).filter(this::hasChangedItems).map(owner -> new Revision(entityManager, owner));
        unsaved.forEach(each -> entities.serviceOf(each.getClass()).save(each));
        revision.ifPresent(Revision::stamp);
        drafts.flush();
        revision.ifPresent(Revision::finish);
    }

    /** Saves the change of one attribute; what else has been typed into the record stays a draft. */
    void saveOnly(Object record, String attribute) {
        Object owner = Ops.plain(record);
        Field saved = Attributes.named(owner, attribute);
        Map<Field, Object> changes = drafts.withdraw(owner);
        if (changes.containsKey(saved)) {
            drafts.write(owner, saved, changes.remove(saved));
        }
        save(owner);
        changes.forEach((field, value) -> drafts.write(owner, field, value));
    }

    void remove(Object record) {
        Object stored = Ops.plain(record);
        stamps.requireCurrent(stored);
        Sight.current().requireNothingWithheld();
        if (drafts.isStored(stored)) {
            drafts.noteRemoved(stored);
            leaveOwners(stored);
            entities.serviceOf(stored.getClass()).delete(stored);
            drafts.flush();
        }
    }

    /** Hibernate deletes what has left such a collection, past the service of its entity. */
    private void requireOrphansDeletable(Object record) {
        drafts.originalsOf(record).forEach((field, original) -> {
            OneToMany mapping = field.getAnnotation(OneToMany.class);
            Object kept = Properties.get(record, field.getName());
            if (mapping != null && mapping.orphanRemoval() && Ops.each((Collection<?>) original).stream()
                    .anyMatch(item -> !Ops.contains(kept, item) && !Deletable.allowsPart(item))) {
                throw new Problem(403, Access.refusalOf(Right.DELETE));
            }
        });
    }

    /** A loaded collection would go on showing the record, and a cascade would store it again. */
    private static void leaveOwners(Object record) {
        for (Field reference : Attributes.of(record).stream().filter(field -> Attributes.isRelation(field) && !Attributes.isToMany(field)).toList()) {
            Object owner = Properties.get(record, reference.getName());
            if (owner == null || !Hibernate.isInitialized(owner)) {
                continue;
            }
            for (Field field : Attributes.of(Ops.plain(owner))) {
                if (Attributes.mappedBy(field).equals(reference.getName())
                        && Properties.get(Ops.plain(owner), field.getName()) instanceof Collection<?> items && Hibernate.isInitialized(items)) {
                    items.removeIf(item -> Ops.plain(item) == record);
                }
            }
        }
    }

    /** What a record refers to comes before it, and its items after it. */
    private void collect(Object record, Set<Object> seen, List<Object> unsaved) {
        if (!seen.add(record)) {
            return;
        }
        List<Object> items = new ArrayList<>();
        for (Field field : Attributes.of(record).stream().filter(Attributes::isRelation).toList()) {
            Object value = Properties.get(record, field.getName());
            Object original = drafts.originalsOf(record).get(field);
            if (!Attributes.isToMany(field)) {
                Stream.of(value, original).filter(this::isUnsaved).forEach(other -> collect(Ops.plain(other), seen, unsaved));
            } else if (Hibernate.isInitialized(value) || !drafts.isEmpty()) {
                items.addAll(Ops.each((Collection<?>) value));
                items.addAll(Ops.each((Collection<?>) original));
            }
        }
        unsaved.add(record);
        items.stream().filter(this::isUnsaved).forEach(item -> collect(Ops.plain(item), seen, unsaved));
    }

    private boolean hasChangedItems(Object record) {
        return drafts.isStored(record) && Attributes.of(record).stream().filter(Attributes::isToMany).anyMatch(field ->
                isChanged(record, field) || (Properties.get(record, field.getName()) instanceof Collection<?> items
                        && Hibernate.isInitialized(items) && items.stream().anyMatch(this::isChanged)));
    }

    private boolean isChanged(Object record) {
        return isUnsaved(record) && (!drafts.isStored(record)
                || drafts.originalsOf(Ops.plain(record)).keySet().stream().anyMatch(field -> isChanged(Ops.plain(record), field)));
    }

    private boolean isChanged(Object record, Field field) {
        Map<Field, Object> originals = drafts.originalsOf(record);
        return originals.containsKey(field) && !Objects.equals(originals.get(field), Drafts.valueOf(record, field));
    }

    private boolean isUnsaved(Object record) {
        return record != null && Hibernate.isInitialized(record) && (!drafts.isStored(record) || !drafts.originalsOf(Ops.plain(record)).isEmpty());
    }
}
