package com.iorga.ivif.ja.search;

import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Restriction;
import com.iorga.ivif.ja.view.Restriction.Parameter;
import java.util.HashMap;
import java.util.Map;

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

    public Restriction restriction() {
        return restriction;
    }

    public Object valueOf(Parameter parameter) {
        if (parameter.supplier() == null) {
            return given.get(parameter.given());
        }
        return supplied.computeIfAbsent(parameter.name(), name -> supply(parameter));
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
