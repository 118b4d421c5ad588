package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.view.Properties;
import jakarta.validation.Validator;
import jakarta.validation.constraints.NotNull;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** One value that the page lets the user write. A choice travels as its position among those that were offered. */
public final class Input {

    final String widget;
    final Frame frame;
    final Slot slot;
    String type;
    boolean isSecret;
    boolean isMany;
    List<Object> choices;
    private boolean showsChoices = true;
    private Object preselected;
    private UnaryOperator<Object> keyOf = UnaryOperator.identity();
    private final Map<Object, Object> recordsByKey = new HashMap<>();

    Input(String widget, Frame frame, Slot slot) {
        this.widget = widget;
        this.frame = frame;
        this.slot = slot;
    }

    public Input typed(String typeName) {
        type = typeName;
        return this;
    }

    /** Its value is never sent. */
    public Input secret() {
        isSecret = true;
        return this;
    }

    public Input many() {
        isMany = true;
        return this;
    }

    /** Records are on offer, and the key of the chosen one is written. */
    public Input keyedBy(String key, Class<?> heldAs) {
        keyOf = value -> Entities.isEntity(value) ? Leaves.convert(Properties.get(value, key), heldAs) : value;
        return this;
    }

    /** What is chosen already stays on offer. */
    public Input from(Collection<?> offered) {
        choices = new ArrayList<>();
        for (Object choice : Ops.each(offered)) {
            choices.add(keyOf.apply(choice));
            recordsByKey.put(keyOf.apply(choice), choice);
        }
        chosen(slot.get()).stream().filter(value -> !Ops.contains(choices, value)).forEach(choices::add);
        return this;
    }

    /** All the records of an entity, or all the options of an enum. */
    public Input fromAll(Class<?> of) {
        return from(of.isEnum() ? List.of(of.getEnumConstants()) : Entities.isEntityClass(of) ? Persistence.of(new Persistence<>(), of).findAll() : List.of());
    }

    /** The items of a loop, which must have run. */
    public Input fromRows(String loop) {
        showsChoices = false;
        return from(frame.itemsOf(loop));
    }

    public Input preselecting(Object value) {
        preselected = value;
        return this;
    }

    /** An attribute of a record that is not there cannot be written, nor one that the rules keep from the user. */
    boolean isEnabled() {
        return !(slot instanceof Slot.Property property)
                || (property.owner() != null && Sight.current().mayWrite(property.owner(), property.name()));
    }

    Map<String, Object> toJson(int id) {
        Object value = slot.get();
        boolean isProposed = preselected != null && chosen(value).isEmpty();
        Map<String, Object> json = new LinkedHashMap<>(Map.of("id", id, "disabled", !isEnabled(), "required", isRequired()));
        if (choices == null) {
            json.put("type", type);
            json.put("value", value == null || isSecret ? null : Leaves.named(type).type().toJson("string".equals(type) ? Ops.text(value) : value));
            return json;
        }
        List<Object> chosen = chosen(isProposed ? preselected : value).stream().map(keyOf).toList();
        List<Integer> positions = IntStream.range(0, choices.size()).filter(index -> Ops.contains(chosen, choices.get(index))).boxed().toList();
        json.put("value", isMany ? positions : Ops.get(positions, 0));
        json.putAll(Map.of("many", isMany, "proposed", isProposed, "choices", showsChoices ? choices.stream().map(this::labelOf).toList() : List.of()));
        return json;
    }

    /** The browser writes numbers and dates in its own locale. */
    private Object labelOf(Object value) {
        Object choice = recordsByKey.getOrDefault(value, value);
        return choice instanceof Number || choice instanceof Temporal ? Frame.shown(choice) : Ops.text(choice);
    }

    private boolean isRequired() {
        if (!(slot instanceof Slot.Property property) || property.owner() == null) {
            return false;
        }
        var constraints = Beans.get(Validator.class).getConstraintsForClass(property.owner().getClass()).getConstraintsForProperty(property.name());
        return constraints != null && constraints.getConstraintDescriptors().stream().anyMatch(each -> each.getAnnotation() instanceof NotNull);
    }

    private static List<Object> chosen(Object value) {
        return value instanceof Collection<?> items ? new ArrayList<>(items) : value == null ? List.of() : List.of(value);
    }
}
