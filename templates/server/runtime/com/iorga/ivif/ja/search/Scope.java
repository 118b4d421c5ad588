package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.ListType;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.Restriction.Parameter;
import jakarta.persistence.EntityManager;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A restriction with the values that its parameters have in one request. */
public final class Scope {

    private final Restriction restriction;
    private final Map<String, Object> given;
    private final Map<String, Object> supplied = new HashMap<>();

    /** {@code given} holds what the request may supply, under the names that the request uses. */
    Scope(Restriction restriction, Map<String, Object> given) {
        this.restriction = restriction;
        this.given = given;
    }

    /** For a restriction whose parameters all come from the server. */
    public static Scope of(Restriction restriction) {
        return new Scope(restriction, Map.of());
    }

    public Restriction restriction() {
        return restriction;
    }

    public Object valueOf(Parameter parameter) {
        if (parameter.supplier() == null) {
            return given.get(parameter.given());
        }
        return supplied.computeIfAbsent(parameter.name(), name -> supply(parameter));
    }

    /** The values of the parameters as a query takes them. */
    public Map<String, Object> bindings(EntityManager entityManager) {
        Map<String, Object> values = new HashMap<>();
        restriction.parameters().forEach(p -> values.put(p.name(), bindable(entityManager, p.type(), valueOf(p))));
        return values;
    }

    /** What the user must be able to read in a row for the values that they have given to find it. */
    List<String> tests() {
        return restriction.parameters().stream().filter(parameter -> valueOf(parameter) != null)
                .map(restriction::testFor).filter(Objects::nonNull).toList();
    }

    private static Object bindable(EntityManager entityManager, ValueType type, Object value) {
        if (type instanceof ListType list) {
            return value == null ? List.of()
                    : ((Collection<?>) value).stream().map(item -> bindable(entityManager, list.item(), item)).toList();
        }
        return type instanceof Identity<?> target && value != null
                ? entityManager.getReference(target.entityClass(), ((Identity.Key) value).values().get(0)) : value;
    }

    private static Object supply(Parameter parameter) {
        Object value = parameter.supplier().get();
        try {
            return value == null ? null : parameter.type().coerce(value);
        } catch (InvalidValue e) {
            throw new IllegalStateException("The query parameter " + parameter.name() + " " + e.getMessage(), e);
        }
    }
}
