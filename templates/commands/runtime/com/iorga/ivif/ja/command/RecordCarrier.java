package com.iorga.ivif.ja.command;

import static com.iorga.ivif.ja.Words.later;
import static com.iorga.ivif.ja.Words.t;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.access.Right;
import com.iorga.ivif.ja.save.RowKeys;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.InvalidValue;
import com.iorga.ivif.ja.values.RecordType;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import com.iorga.ivif.ja.view.Identity.Part;
import com.iorga.ivif.ja.view.Properties;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.Hibernate;

/** A stored record. It arrives as its key, or as a row that also tells how it was read. */
public final class RecordCarrier implements Carrier {

    private static final String STALE = later("Someone else has changed a record since you read it. Look at it again.");

    private final Identity<?> identity;
    private final List<Part> compared = new ArrayList<>();
    private boolean isLocked = true;

    RecordCarrier(Identity<?> identity) {
        this.identity = identity;
    }

    /** For a read-only entity, whose table may be a view. */
    public RecordCarrier unlocked() {
        isLocked = false;
        return this;
    }

    /** A field that may stand under {@code $original}, where the entity has no version. */
    public RecordCarrier comparing(String name, String property, ValueType type) {
        compared.add(new Part(name, property, type, false));
        return this;
    }

    @Override
    public Object read(JsonNode json, Spot spot) {
        identity.requireAccess();
        Key key = keyIn(json);
        if (key == null) {
            throw new InvalidValue(t("must be the key of a {0}", identity.entityName()));
        }
        Records records = Beans.get(Records.class);
        Object record = isLocked ? records.lockedEntity(identity, key) : records.entity(identity, key);
        if (record == null || !Access.may(Right.READ, record)) {
            throw spot.refusal(404, t("There is no such record."));
        }
        if (!isAsRead(json, record)) {
            throw spot.refusal(409, t(STALE));
        }
        spot.records().watch(record);
        return record;
    }

    /** It has what opens the record in a form, and none of its fields. Null if the user may not read it. */
    @Override
    public Object write(Object record) {
        Key key = identity.keyOf(record);
        if (key == null || !Access.may(Right.READ, record)) {
            return null;
        }
        Map<String, Object> json = new LinkedHashMap<>();
        List<Part> leaves = identity.leaves();
        for (int index = 0; index < leaves.size(); index++) {
            json.put(leaves.get(index).name(), leaves.get(index).type().toJson(key.values().get(index)));
        }
        Part version = identity.version();
        Object revision = version == null ? null : Properties.get(record, version.property());
        if (revision != null) {
            json.put(version.name(), version.type().toJson(revision));
        }
        json.put("$type", new RecordType().toJson(Hibernate.getClass(record)));
        json.put("$label", Access.displayName(identity, key));
        return json;
    }

    @Override
    public Identity<?> chosen() {
        return identity;
    }

    /** Null if the JSON has none. */
    Key keyIn(JsonNode json) {
        try {
            return json.isObject() ? RowKeys.read(identity, json, (field, fault) -> {}) : (Key) identity.read(json);
        } catch (InvalidValue e) {
            return null;
        }
    }

    private boolean isAsRead(JsonNode row, Object record) {
        Part version = identity.version();
        if (version != null) {
            return matches(row, version, record);
        }
        // The answer must tell nothing of a field that is closed to the user.
        return compared.stream()
                .filter(field -> row.path("$original").has(field.name()))
                .filter(field -> Access.may(Right.READ, record, field.property()))
                .allMatch(field -> matches(row.path("$original"), field, record));
    }

    private static boolean matches(JsonNode values, Part field, Object record) {
        JsonNode seen = values.path(field.name());
        return seen.isMissingNode() || field.type().standsFor(seen, Properties.get(record, field.property()));
    }
}
