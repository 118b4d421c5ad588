package com.iorga.ivif.ja.view;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.security.Guard;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How the records of an entity are told apart and named. It is also the type of a relation to the entity: in Java such
 * a value is a {@link Key}, and it travels as the key's one value, or as a list when the key has several.
 */
public final class Identity<E> implements ValueType {

    /** The values of a key, in the order of {@link #leaves}. */
    public record Key(List<Object> values) {}

    /** A field of the key, or of the version. Its type is an identity when the field is a relation. */
    public record Part(String name, String property, ValueType type, boolean generated) {}

    private final Class<E> entityClass;
    private final String entityName;
    private final List<Part> parts = new ArrayList<>();
    private volatile List<Part> leaves;
    private Part version;
    private String label;
    private String[] roles;

    private Identity(Class<E> entityClass, String entityName) {
        this.entityClass = entityClass;
        this.entityName = entityName;
    }

    public static <E> Identity<E> of(Class<E> entityClass, String entityName) {
        return new Identity<>(entityClass, entityName);
    }

    public Identity<E> assignedKey(String name, String property, ValueType type) {
        parts.add(new Part(name, property, type, false));
        return this;
    }

    public Identity<E> generatedKey(String name, String property, ValueType type) {
        parts.add(new Part(name, property, type, true));
        return this;
    }

    public Identity<E> version(String name, String property, ValueType type) {
        version = new Part(name, property, type, true);
        return this;
    }

    /** JPQL for the display name, in which {@code {}} stands for the record. */
    public Identity<E> label(String expression) {
        label = expression;
        return this;
    }

    public Identity<E> guardedBy(String... allowed) {
        roles = allowed;
        return this;
    }

    /** Refuses whoever lacks the roles of the entity, if it has any. */
    public void requireAccess() {
        if (roles != null) {
            Guard.require(roles);
        }
    }

    public Class<E> entityClass() {
        return entityClass;
    }

    public String entityName() {
        return entityName;
    }

    public List<Part> parts() {
        return parts;
    }

    /** Null when the entity has none. */
    public Part version() {
        return version;
    }

    public String labelOf(String alias) {
        return label.replace("{}.", alias + ".").replace("readable({},", "readable(" + alias + ",");
    }

    /** The plain values of the key, with relations followed to their own keys. */
    public List<Part> leaves() {
        if (leaves == null) {
            leaves = parts.stream().flatMap(part -> leavesOf(part).stream()).toList();
        }
        return leaves;
    }

    public static List<Part> leavesOf(Part part) {
        if (!(part.type() instanceof Identity<?> target)) {
            return List.of(part);
        }
        return target.leaves().stream()
                .map(leaf -> new Part(part.name() + "_" + leaf.name(), part.property() + "." + leaf.property(), leaf.type(), false))
                .toList();
    }

    public List<String> keyExpressions(String alias) {
        return leaves().stream().map(leaf -> alias + "." + leaf.property()).toList();
    }

    /** Null while any value of the key is. */
    public Key keyOf(Object entity) {
        return keyFrom(leaves().stream().map(leaf -> Properties.get(entity, leaf.property())).toList());
    }

    public static Key keyFrom(List<Object> values) {
        return values.stream().anyMatch(value -> value == null) ? null : new Key(List.copyOf(values));
    }

    @Override
    public Object fromJson(JsonNode json) {
        List<Part> leaves = leaves();
        if (leaves.size() > 1 && (!json.isArray() || json.size() != leaves.size())) {
            throw new InvalidValue(t("must be a list of {0} key values", leaves.size()));
        }
        return new Key(IntStream.range(0, leaves.size())
                .mapToObj(index -> leaves.get(index).type().fromJson(leaves.size() > 1 ? json.get(index) : json))
                .toList());
    }

    @Override
    public Object toJson(Object value) {
        List<Part> leaves = leaves();
        List<Object> values = ((Key) coerce(value)).values();
        if (leaves.size() == 1) {
            return leaves.get(0).type().toJson(values.get(0));
        }
        return IntStream.range(0, leaves.size())
                .mapToObj(index -> leaves.get(index).type().toJson(values.get(index)))
                .toList();
    }

    /** Takes a record, a key, or the value of a simple key. */
    @Override
    public Object coerce(Object value) {
        if (value instanceof Key) {
            return value;
        }
        return entityClass.isInstance(value) ? keyOf(value) : new Key(List.of(leaves().get(0).type().coerce(value)));
    }
}
