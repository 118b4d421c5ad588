package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.security.Guard;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers what a page shows, and no more of a record than that. Each turn of a loop has a frame of its own. */
public final class Frame {

    /** An action that the page offers, with what it is given. */
    record Offer(String widget, Frame frame, boolean validates, List<String> inputs, List<Object> captures) {}

    final List<Input> inputs;
    final List<Offer> offers;
    private final Frame outer;
    private final Map<String, Object> data = new LinkedHashMap<>();
    private final Map<String, List<Object>> loops = new HashMap<>();

    Frame() {
        this(null, new ArrayList<>(), new ArrayList<>());
    }

    private Frame(Frame outer, List<Input> inputs, List<Offer> offers) {
        this.outer = outer;
        this.inputs = inputs;
        this.offers = offers;
    }

    public void show(String widget, String property, Object value) {
        dataOf(widget).put(property, shown(value));
    }

    public boolean test(String id, boolean condition) {
        data.put(id, condition);
        return condition;
    }

    public Frame turn(String loop, Object item) {
        Frame inner = new Frame(this, inputs, offers);
        loops.computeIfAbsent(loop, id -> new ArrayList<>()).add(item);
        Ops.<List<Object>>cast(data.computeIfAbsent(loop, id -> new ArrayList<>())).add(inner.data);
        return inner;
    }

    public Input input(String widget, Slot slot) {
        inputs.add(new Input(widget, this, slot));
        return inputs.get(inputs.size() - 1);
    }

    /** {@code ownInputs} names, with spaces between, the widgets whose input the action takes. */
    public void offer(String widget, boolean validates, String ownInputs, Object... captures) {
        dataOf(widget).put("offer", offers.size());
        offers.add(new Offer(widget, this, validates, List.of(ownInputs.split(" ")), Arrays.asList(captures)));
    }

    /** The action itself refuses those who lack its roles. */
    public void hideUnless(String widget, String... roles) {
        if (!Guard.allows(roles)) {
            dataOf(widget).put("hidden", true);
        }
    }

    List<Object> itemsOf(String loop) {
        return loops.get(loop);
    }

    /** Another turn of the same loop is neither around this frame nor inside it. */
    boolean isInLineWith(Frame other) {
        return isWithin(other) || other.isWithin(this);
    }

    Map<String, Object> toJson() {
        for (int id = 0; id < inputs.size(); id++) {
            inputs.get(id).frame.dataOf(inputs.get(id).widget).put("input", inputs.get(id).toJson(id));
        }
        return data;
    }

    private boolean isWithin(Frame other) {
        return this == other || (outer != null && outer.isWithin(other));
    }

    private Map<String, Object> dataOf(String widget) {
        return Ops.cast(data.computeIfAbsent(widget, id -> new LinkedHashMap<>()));
    }

    static Object shown(Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(Frame::shown).toList();
        }
        if (value instanceof byte[] bytes) {
            return "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(bytes);
        }
        Leaves.Leaf leaf = value == null ? null : Leaves.of(value.getClass());
        if (leaf == null) {
            return value == null || value instanceof Marker ? value : Ops.text(value);
        }
        Object json = leaf.type().toJson(value);
        boolean looksLikeText = value instanceof Temporal || value instanceof Number && json instanceof String;
        return looksLikeText ? Map.of("type", leaf.name(), "value", json) : json;
    }
}
