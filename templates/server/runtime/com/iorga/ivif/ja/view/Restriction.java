package com.iorga.ivif.ja.view;

import com.iorga.ivif.ja.values.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The query of a grid, or what an action adds to it. Its JPQL is generated, and every value in it is bound. */
public final class Restriction {

    /** Either the request gives the value, under {@code given}, or the server does. */
    public record Parameter(String name, ValueType type, String given, Supplier<Object> supplier) {}

    /** A new record starts with the parameter's value in this property. For a relation, the target says to what. */
    public record Preset(String property, Parameter parameter, Identity<?> target) {}

    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Preset> presets = new ArrayList<>();
    private final Map<String, String> comparisons = new HashMap<>();
    private List<String> roles = List.of();
    private String joins = "";
    private String condition;
    private String order;

    public Restriction roles(String... allowed) {
        roles = List.of(allowed);
        return this;
    }

    public Restriction joins(String jpql) {
        joins = jpql;
        return this;
    }

    public Restriction where(String jpql) {
        condition = jpql;
        return this;
    }

    public Restriction orderBy(String jpql) {
        order = jpql;
        return this;
    }

    public Restriction given(String name, String nameInRequest, ValueType type) {
        parameters.add(new Parameter(name, type, nameInRequest, null));
        return this;
    }

    public Restriction value(String name, ValueType type, Supplier<Object> supplier) {
        parameters.add(new Parameter(name, type, null, supplier));
        return this;
    }

    /** The parameter is compared with what the rules may close. Where the test fails, no value of it finds a row. */
    public Restriction comparing(String parameter, String test) {
        comparisons.put(parameter, test);
        return this;
    }

    public Restriction preset(String property, String parameter) {
        return preset(property, parameter, null);
    }

    public Restriction preset(String property, String parameter, Identity<?> target) {
        presets.add(new Preset(property, parameters.stream().filter(p -> p.name().equals(parameter)).findFirst().orElseThrow(), target));
        return this;
    }

    public List<String> allowedRoles() {
        return roles;
    }

    public String joins() {
        return joins;
    }

    public String condition() {
        return condition;
    }

    public String order() {
        return order;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public List<Preset> presets() {
        return presets;
    }

    /** Null if the parameter is compared with nothing that a rule is about. */
    public String testFor(Parameter parameter) {
        return comparisons.get(parameter.name());
    }
}
