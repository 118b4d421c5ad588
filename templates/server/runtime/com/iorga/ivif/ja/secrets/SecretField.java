package com.iorga.ivif.ja.secrets;

import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.Convert;
import jakarta.persistence.Embedded;
import jakarta.persistence.metamodel.EntityType;
import jakarta.persistence.metamodel.Metamodel;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A hashed or an encrypted field of an entity, by its path from the record. */
record SecretField(String entity, String path, Class<?> converter) {

    private static final Set<Class<?>> CONVERTERS =
            Set.of(EncryptedText.class, EncryptedBytes.class, HashedPassword.class);

    /** An inherited field is listed for the topmost entity that has it. */
    static List<SecretField> allIn(Metamodel model) {
        return model.getEntities().stream().flatMap(entity -> Properties.fieldsOf(entity.getJavaType()).stream()
                .filter(field -> !isInherited(field, entity))
                .flatMap(field -> within(field, entity.getName(), field.getName()))).toList();
    }

    boolean isEncrypted() {
        return converter != HashedPassword.class;
    }

    private static boolean isInherited(Field field, EntityType<?> entity) {
        return entity.getSupertype() instanceof EntityType<?> parent
                && field.getDeclaringClass().isAssignableFrom(parent.getJavaType());
    }

    private static Stream<SecretField> within(Field field, String entity, String path) {
        if (field.isAnnotationPresent(Embedded.class)) {
            return Properties.fieldsOf(field.getType()).stream()
                    .flatMap(part -> within(part, entity, path + "." + part.getName()));
        }
        return Stream.ofNullable(field.getAnnotation(Convert.class))
                .filter(convert -> CONVERTERS.contains(convert.converter()))
                .map(convert -> new SecretField(entity, path, convert.converter()));
    }
}
