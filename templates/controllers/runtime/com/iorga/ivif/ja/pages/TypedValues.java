package com.iorga.ivif.ja.pages;

import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.Problem.RowError;
import com.iorga.ivif.ja.save.DatabaseFaults.Fault;
import com.iorga.ivif.ja.save.Violations;
import com.iorga.ivif.ja.tables.Writes.Write;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Properties;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes what the user has typed into the places that the page's inputs stand for, and nowhere else. */
final class TypedValues {

    private final JsonNode inputs;
    private final JsonNode values;
    private final GraphReader graph;
    private final Map<Slot, Integer> written = new HashMap<>();
    private final Map<Integer, String> faults = new HashMap<>();

    TypedValues(JsonNode inputs, JsonNode values, GraphReader graph) {
        this.inputs = inputs;
        this.values = values;
        this.graph = graph;
        values.fieldNames().forEachRemaining(id -> {
            if (!id.matches("\\d{1,9}") || !inputs.path(Integer.parseInt(id)).isObject()) {
                throw new Problem(400, t("The page has no such input."));
            }
        });
    }

    void write(int id) {
        JsonNode input = inputs.get(id);
        if (!input.isObject()) {
            return;
        }
        Slot slot = (Slot) graph.read(input.get("slot"));
        written.put(slot, id);
        try {
            if (values.has(String.valueOf(id))) {
                set(slot, input, values.get(String.valueOf(id)));
            }
        } catch (InvalidValue e) {
            faults.put(id, e.getMessage());
        }
    }

    /** For a page that is shown again, which must not lose what was typed. */
    void writeTheRest() {
        values.properties().stream().map(entry -> Integer.valueOf(entry.getKey())).filter(id -> !written.containsValue(id)).toList().forEach(this::write);
    }

    void validate(Validator validator) {
        written.forEach((slot, id) -> {
            if (slot instanceof Slot.Property given && Entities.isEntity(given.owner())
                    && holderOf(given) instanceof Slot.Property property && property.owner() != null) {
                validator.validateProperty(property.owner(), property.name()).forEach(violation -> faults.putIfAbsent(id, Violations.messageOf(violation)));
            }
        });
    }

    void requireValid() {
        if (!faults.isEmpty()) {
            throw refusal(List.of());
        }
    }

    /** Lays each violation at its input, where the page has one. */
    Problem refusal(Collection<ConstraintViolation<?>> violations) {
        List<String> others = new ArrayList<>();
        for (ConstraintViolation<?> violation : violations) {
            Integer id = written.get(Slot.of(violation.getRootBean(), violation.getPropertyPath().toString()));
            if (id == null) {
                others.add(violation.getRootBeanClass().getSimpleName() + ": " + violation.getPropertyPath() + " " + Violations.messageOf(violation) + ".");
            } else {
                faults.putIfAbsent(id, Violations.messageOf(violation));
            }
        }
        List<RowError> errors = faults.entrySet().stream().map(fault -> new RowError(0, fault.getKey().toString(), fault.getValue())).toList();
        return new Problem(400, others.isEmpty() ? t("Some values are not valid.") : String.join(" ", others.stream().sorted().toList()), errors);
    }

    /** Lays what the database refused at the inputs of its properties, where the page has them. */
    Problem refusal(Write write, Fault fault, List<String> properties) {
        List<RowError> errors = properties.stream().map(property -> written.get(Slot.of(write.entity(), property))).filter(Objects::nonNull)
                .map(id -> new RowError(0, id.toString(), fault.atField())).toList();
        boolean isElsewhere = errors.isEmpty() && !properties.isEmpty();
        String where = isElsewhere ? " See " + String.join(" and ", properties) + " of " + write.entity().getClass().getSimpleName() + "." : "";
        return new Problem(fault.status(), fault.atRow() + where, errors);
    }

    /** For a part of an embedded value, its place in that value. */
    private static Slot holderOf(Slot.Property slot) {
        String[] path = slot.name().split("\\.");
        return path.length == 1 ? slot : Slot.of(Properties.get(slot.owner(), path[0]), path[1]);
    }

    /** A value that comes back as it was shown is not written. In a record, an empty text is no value. */
    private void set(Slot slot, JsonNode input, JsonNode json) {
        if (input.has("choices")) {
            slot.set(chosenIn(input, json));
            return;
        }
        ValueType type = Leaves.named(input.get("type").asText()).type();
        if (slot instanceof Slot.Property property && Entities.isEntity(property.owner()) && type != Types.BINARY) {
            Object shown = type == Types.STRING && slot.get() != null ? Ops.text(slot.get()) : slot.get();
            if (!type.standsFor(json, shown)) {
                slot.set(Types.isEmptyText(type, json) ? null : type.read(json));
            }
        } else {
            slot.set(type.read(json));
        }
    }

    private Object chosenIn(JsonNode input, JsonNode json) {
        List<Object> chosen = new ArrayList<>();
        for (JsonNode position : json.isArray() ? json : json.isNull() ? List.<JsonNode>of() : List.of(json)) {
            if (!position.isInt() || !input.get("choices").has(position.asInt())) {
                throw new InvalidValue(t("must be one of the choices"));
            }
            chosen.add(graph.read(input.get("choices").get(position.asInt())));
        }
        return input.get("many").asBoolean() ? chosen : Ops.get(chosen, 0);
    }
}
