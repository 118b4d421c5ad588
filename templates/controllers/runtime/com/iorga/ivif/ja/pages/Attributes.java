package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.view.Properties;
import com.iorga.ivif.ja.view.Target;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.List;

/** The fields of generated entities and dtos, and what their annotations say. */
final class Attributes {

    private Attributes() {}

    static List<Field> of(Object bean) {
        return Properties.fieldsOf(bean.getClass());
    }

    static Field named(Object bean, String name) {
        return of(bean).stream().filter(field -> field.getName().equals(name) || field.getName().equals(name + "_")).findFirst()
                .orElseThrow(() -> new IllegalArgumentException(bean.getClass().getSimpleName() + " has no attribute " + name));
    }

    static boolean isToMany(Field field) {
        return field.isAnnotationPresent(OneToMany.class) || field.isAnnotationPresent(ManyToMany.class);
    }

    static boolean isRelation(Field field) {
        return isToMany(field) || field.isAnnotationPresent(ManyToOne.class) || field.isAnnotationPresent(OneToOne.class);
    }

    /** The attribute at the other end that stores the relation; empty if this end does. */
    static String mappedBy(Field field) {
        return Target.mappedBy(field);
    }

    /** Sets a value without its setter, so that Hibernate takes no note of it. A collection is refilled in place. */
    static void overwrite(Object bean, Field field, Object value) {
        try {
            if (!isToMany(field)) {
                field.set(bean, value);
                return;
            }
            Collection<Object> items = Ops.cast(field.get(bean));
            List<Object> wanted = Ops.each(Ops.<Collection<Object>>cast(value));
            if (!wanted.equals(Ops.each(items))) {
                items.clear();
                items.addAll(wanted);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
