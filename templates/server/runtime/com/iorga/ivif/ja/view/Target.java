package com.iorga.ivif.ja.view;

import jakarta.persistence.Embeddable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/**
 * A field of an entity that a path such as {@code customer.address.city} passes or ends in. Rules are about such
 * fields, and not about the parts of an embedded value.
 *
 * @param holderPath leads to the record that has the field; empty for the first
 */
public record Target(Class<?> type, String holderPath, Field field) {

    public static List<Target> along(Class<?> entity, String path) {
        List<Target> targets = new ArrayList<>();
        Class<?> type = entity;
        String passed = "";
        for (String name : path.split("\\.")) {
            Field field = Properties.fieldsOf(type).stream().filter(each -> each.getName().equals(name))
                    .findFirst().orElseThrow();
            targets.add(new Target(type, passed, field));
            type = field.getType();
            passed += (passed.isEmpty() ? "" : ".") + name;
            if (type.isAnnotationPresent(Embeddable.class)) {
                break;
            }
        }
        return targets;
    }

    /** The last one. */
    public static Target of(Class<?> entity, String path) {
        List<Target> targets = along(entity, path);
        return targets.get(targets.size() - 1);
    }

    public String name() {
        return field.getName();
    }

    public boolean isOwn() {
        return holderPath.isEmpty();
    }

    /** Null where the path leads to no record. */
    public Object holderIn(Object entity) {
        return isOwn() ? entity : Properties.get(entity, holderPath);
    }

    /** The field at the other end that stores the relation; empty if this end does. */
    public static String mappedBy(Field field) {
        if (field.isAnnotationPresent(OneToMany.class)) {
            return field.getAnnotation(OneToMany.class).mappedBy();
        }
        if (field.isAnnotationPresent(ManyToMany.class)) {
            return field.getAnnotation(ManyToMany.class).mappedBy();
        }
        return field.isAnnotationPresent(OneToOne.class) ? field.getAnnotation(OneToOne.class).mappedBy() : "";
    }
}
