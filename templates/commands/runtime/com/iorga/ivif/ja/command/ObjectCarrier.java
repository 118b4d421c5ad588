package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.view.Properties;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value object or an embeddable, as a JSON object of its members. */
public final class ObjectCarrier implements Carrier {

    private record Member(String property, Carrier carrier, boolean isSent) {}

    private final Class<?> type;
    private final Map<String, Member> members = new LinkedHashMap<>();

    ObjectCarrier(Class<?> type) {
        this.type = type;
    }

    public ObjectCarrier with(String name, String property, Carrier carrier) {
        members.put(name, new Member(property, carrier, true));
        return this;
    }

    /** A member that is taken, and never sent. */
    public ObjectCarrier withSecret(String name, String property, Carrier carrier) {
        members.put(name, new Member(property, carrier, false));
        return this;
    }

    @Override
    public Object read(JsonNode json, Spot spot) {
        if (!json.isObject()) {
            throw new InvalidValue(t("must be a JSON object"));
        }
        spot.rejectOthersThan(members.keySet(), json);
        Object object = Properties.create(type);
        members.forEach((name, member) -> {
            Object value = spot.member(name).read(member.carrier(), json.path(name), false);
            if (value != null) {
                Properties.set(object, member.property(), value);
            }
        });
        return object;
    }

    @Override
    public Object write(Object object) {
        Map<String, Object> json = new LinkedHashMap<>();
        members.forEach((name, member) -> {
            if (member.isSent()) {
                Object value = Properties.get(object, member.property());
                json.put(name, value == null ? null : member.carrier().write(value));
            }
        });
        return json;
    }

    @Override
    public Carrier member(String name) {
        return members.containsKey(name) ? members.get(name).carrier() : null;
    }
}
