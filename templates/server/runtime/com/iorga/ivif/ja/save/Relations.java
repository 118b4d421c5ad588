package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.validation.constraints.NotNull;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.hibernate.Hibernate;

/** What a record's annotations say of the records that it is tied to. */
final class Relations {

    /** A record whose key is in the row of another. */
    record Reference(Object target, boolean isRequired) {}

    private Relations() {}

    /** The instance behind a proxy, so that one record is one object. It loads nothing. */
    static Object plain(Object entity) {
        return Hibernate.isInitialized(entity) ? Hibernate.unproxy(entity) : entity;
    }

    static List<Reference> referencesOf(Object entity) {
        List<Reference> references = new ArrayList<>();
        for (Field field : Properties.fieldsOf(entity.getClass())) {
            OneToOne single = field.getAnnotation(OneToOne.class);
            boolean isStoredHere = single == null ? field.isAnnotationPresent(ManyToOne.class)
                    : single.mappedBy().isEmpty();
            Object target = isStoredHere ? Properties.get(entity, field.getName()) : null;
            if (target != null) {
                boolean isRequired = field.isAnnotationPresent(NotNull.class) || field.isAnnotationPresent(Id.class);
                references.add(new Reference(plain(target), isRequired));
            }
        }
        return references;
    }

    static boolean hasParts(Object entity) {
        return Properties.fieldsOf(entity.getClass()).stream().anyMatch(Relations::isDeletedAlong);
    }

    /** The records that are deleted along with this one. It loads them, as deleting would. */
    static List<Object> partsOf(Object entity) {
        List<Object> parts = new ArrayList<>();
        for (Field field : Properties.fieldsOf(entity.getClass())) {
            Object value = isDeletedAlong(field) ? Properties.get(entity, field.getName()) : null;
            if (value instanceof Collection<?> items) {
                items.forEach(item -> parts.add(Hibernate.unproxy(item)));
            } else if (value != null) {
                parts.add(Hibernate.unproxy(value));
            }
        }
        return parts;
    }

    private static boolean isDeletedAlong(Field field) {
        return Arrays.stream(field.getAnnotations()).anyMatch(annotation ->
                (annotation instanceof OneToMany items && (items.orphanRemoval() || removes(items.cascade())))
                || (annotation instanceof OneToOne one && (one.orphanRemoval() || removes(one.cascade())))
                || (annotation instanceof ManyToOne target && removes(target.cascade()))
                || (annotation instanceof ManyToMany links && removes(links.cascade())));
    }

    private static boolean removes(CascadeType[] cascades) {
        return Arrays.stream(cascades).anyMatch(type -> type == CascadeType.ALL || type == CascadeType.REMOVE);
    }
}
