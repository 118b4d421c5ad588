package com.iorga.ivif.ja.view;

import static com.iorga.ivif.ja.Words.t;

import com.iorga.ivif.ja.values.InvalidValue;
import jakarta.persistence.Embeddable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Reads and writes paths such as {@code address.city} through getters and setters. Paths come from generated code only. */
public final class Properties {

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            List<Field> fields = new ArrayList<>(type.getSuperclass() == Object.class ? List.of() : get(type.getSuperclass()));
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getName().startsWith("$$")) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
            return fields;
        }
    };

    private static final ClassValue<Map<Accessor, Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected Map<Accessor, Method> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private record Accessor(String prefix, String name, int parameterCount) {}

    private Properties() {}

    /** Inherited fields too, and none that Hibernate has added. */
    public static List<Field> fieldsOf(Class<?> type) {
        return FIELDS.get(type);
    }

    public static boolean isEmbedded(Object value) {
        return value.getClass().isAnnotationPresent(Embeddable.class);
    }

    /** Null when any step is. */
    public static Object get(Object bean, String path) {
        Object value = bean;
        for (String name : path.split("\\.")) {
            value = value == null ? null : call(value, "get", name);
        }
        return value;
    }

    /** An embedded value on the way is created; a related record is not. */
    public static void set(Object bean, String path, Object value) {
        int dot = path.indexOf('.');
        if (dot < 0) {
            call(bean, "set", path, value);
            return;
        }
        String name = path.substring(0, dot);
        Object holder = call(bean, "get", name);
        if (holder == null) {
            Class<?> type = method(bean, "get", name, 0).getReturnType();
            if (!type.isAnnotationPresent(Embeddable.class)) {
                throw new InvalidValue(t("cannot be set while there is no {0}", name));
            }
            holder = create(type);
            call(bean, "set", name, holder);
        }
        set(holder, path.substring(dot + 1), value);
        // An embedded value with nothing in it is stored as none, and must be validated as none.
        if (value == null && isEmbedded(holder) && isEmpty(holder)) {
            call(bean, "set", name, (Object) null);
        }
    }

    private static boolean isEmpty(Object embedded) {
        return fieldsOf(embedded.getClass()).stream().allMatch(field -> get(embedded, field.getName()) == null);
    }

    public static <T> T create(Class<T> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot create " + type.getName(), e);
        }
    }

    public static Object call(Object bean, String prefix, String name, Object... arguments) {
        try {
            return method(bean, prefix, name, arguments.length).invoke(bean, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Method method(Object bean, String prefix, String name, int parameterCount) {
        return ACCESSORS.get(bean.getClass()).computeIfAbsent(new Accessor(prefix, name, parameterCount), first -> find(bean, prefix, name, parameterCount));
    }

    private static Method find(Object bean, String prefix, String name, int parameterCount) {
        String wanted = prefix + name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
        return Stream.<Class<?>>iterate(bean.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(wanted) && method.getParameterCount() == parameterCount && method.trySetAccessible())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(bean.getClass().getName() + " has no " + wanted));
    }
}
