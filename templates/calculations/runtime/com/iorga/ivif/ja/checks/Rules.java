package com.iorga.ivif.ja.checks;

import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the annotations of an entity, and of those that it extends, say about checking it.
 *
 * @param key the paths to the plain values of its key
 */
record Rules(String name, List<String> key, List<Check> checks, List<CheckedWith> owners, boolean isLockable) {

    private static final ClassValue<Rules> KNOWN = new ClassValue<>() {
        @Override
        protected Rules computeValue(Class<?> type) {
            Entity entity = type.getAnnotation(Entity.class);
            String name = entity == null || entity.name().isEmpty() ? type.getSimpleName() : entity.name();
            // PostgreSQL locks nothing through a union.
            boolean isLockable = inherited(type, Inheritance.class).stream()
                    .noneMatch(inheritance -> inheritance.strategy() == InheritanceType.TABLE_PER_CLASS);
            return new Rules(name, keyPaths(type).toList(), inherited(type, Check.class),
                    inherited(type, CheckedWith.class), isLockable);
        }
    };

    static Rules of(Class<?> type) {
        return KNOWN.get(type);
    }

    boolean isEmpty() {
        return checks.isEmpty() && owners.isEmpty();
    }

    List<Object> keyOf(Object record) {
        return key.stream().map(path -> Properties.get(record, path)).toList();
    }

    String selectKey(String alias) {
        return key.stream().map(path -> alias + "." + path).collect(Collectors.joining(", "));
    }

    /** Its parameters are numbered from 1. */
    String whereKey(String alias) {
        return IntStream.range(0, key.size()).mapToObj(index -> alias + "." + key.get(index) + " = ?" + (index + 1))
                .collect(Collectors.joining(" and ", " where ", ""));
    }

    private static Stream<String> keyPaths(Class<?> type) {
        return Properties.fieldsOf(type).stream().filter(field -> field.isAnnotationPresent(Id.class))
                .flatMap(field -> field.getType().isAnnotationPresent(Entity.class)
                        ? keyPaths(field.getType()).map(path -> field.getName() + "." + path)
                        : Stream.of(field.getName()));
    }

    private static <A extends Annotation> List<A> inherited(Class<?> type, Class<A> annotation) {
        return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Arrays.stream(each.getDeclaredAnnotationsByType(annotation))).toList();
    }
}
