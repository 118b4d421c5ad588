package com.iorga.ivif.ja.history;

import com.iorga.ivif.ja.history.RecordedCollection.Link;
import com.iorga.ivif.ja.history.RecordedEntities.Part;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Identity.Key;
import jakarta.persistence.FlushModeType;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.persister.entity.EntityPersister;

/**
 * What the database holds of all that one write can change. It is read from there, because Hibernate's own state
 * lacks what is lazy, what the database has rounded or filled in, and the owner of an item that does not refer to it.
 */
final class Snapshot {

    /** A record, or with {@code item} an item of it. */
    record Subject(Part part, Key key, Key item) {}

    private final Map<Subject, Map<RecordedField, Object>> values = new LinkedHashMap<>();
    private final SharedSessionContractImplementor session;
    private final Object record;

    Snapshot(SharedSessionContractImplementor session, Object record) {
        this.session = session;
        this.record = record;
    }

    /** Adds what a write of the record's own row can change. */
    Snapshot ofRow(List<Part> parts) {
        for (Part part : parts) {
            RecordedCollection collection = part.collection();
            if (collection == null) {
                read(part, "r", part.entity().identity());
            } else if (isItemOf(collection) && (collection.link() == Link.BY_ITEM || !part.fields().isEmpty())) {
                read(part, "r", collection.items());
            }
        }
        return this;
    }

    /** Adds what a write of one of its collections can change. */
    Snapshot ofLinks(List<Part> parts) {
        for (Part part : parts) {
            Link link = part.collection() == null ? null : part.collection().link();
            if (link == Link.BY_OWNER && part.entity().identity().entityClass() == record.getClass()) {
                read(part, "o", part.entity().identity());
            } else if (link == Link.BY_COLLECTION_OF_ITEM && isItemOf(part.collection())) {
                read(part, "r", part.collection().items());
            }
        }
        return this;
    }

    Map<Subject, Map<RecordedField, Object>> values() {
        return values;
    }

    private boolean isItemOf(RecordedCollection collection) {
        return collection.items().entityClass().isInstance(record);
    }

    /** The owner of an item is {@code o}, and what has the fields is {@code r}. The alias says which the record is. */
    private void read(Part part, String alias, Identity<?> identity) {
        Key key = identity.keyOf(record);
        if (key == null) {
            return;
        }
        List<List<String>> selections = selectionsOf(part);
        String jpql = "select " + selections.stream().flatMap(List::stream).collect(Collectors.joining(", "))
                + " from " + sourceOf(part) + " where " + conditionOf(part, identity.keyExpressions(alias));
        TypedQuery<Tuple> query = session.createQuery(jpql, Tuple.class);
        for (int index = 0; index < key.values().size(); index++) {
            query.setParameter(index + 1, key.values().get(index));
        }
        // This runs within a flush, and must not start another.
        for (Tuple row : query.setFlushMode(FlushModeType.COMMIT).getResultList()) {
            add(part, split(row, selections));
        }
    }

    private void add(Part part, List<List<Object>> selected) {
        Map<RecordedField, Object> ofFields = new LinkedHashMap<>();
        for (RecordedField field : part.fields()) {
            ofFields.put(field, field.valueOf(selected.get(2 + ofFields.size())));
        }
        Key item = part.collection() == null ? null : new Key(selected.get(1));
        values.put(new Subject(part, new Key(selected.get(0)), item), ofFields);
    }

    /** For the key of the record, for that of the item, and for each field. */
    private static List<List<String>> selectionsOf(Part part) {
        boolean isItem = part.collection() != null;
        List<List<String>> selections = new ArrayList<>();
        selections.add(part.entity().identity().keyExpressions(isItem ? "o" : "r"));
        selections.add(isItem ? part.collection().items().keyExpressions("r") : List.of());
        part.fields().forEach(field -> selections.add(field.selections()));
        return selections;
    }

    private static String sourceOf(Part part) {
        String items = part.collection() == null ? "" : " o join o." + part.collection().property();
        return part.entity().identity().entityName() + items + " r"
                + part.fields().stream().map(RecordedField::join).collect(Collectors.joining());
    }

    private String conditionOf(Part part, List<String> keyExpressions) {
        List<String> conditions = new ArrayList<>();
        keyExpressions.forEach(expression -> conditions.add(expression + " = ?" + (conditions.size() + 1)));
        Identity<?> owner = part.entity().identity();
        EntityPersister mapping = session.getFactory().getMappingMetamodel().getEntityDescriptor(owner.entityClass());
        if (part.collection() != null && mapping.hasSubclasses()) {
            conditions.add("type(o) = " + owner.entityName());
        }
        return String.join(" and ", conditions);
    }

    private static List<List<Object>> split(Tuple row, List<List<String>> selections) {
        List<Object> all = Arrays.asList(row.toArray());
        List<List<Object>> groups = new ArrayList<>();
        int next = 0;
        for (List<String> group : selections) {
            groups.add(all.subList(next, next + group.size()));
            next += group.size();
        }
        return groups;
    }
}
