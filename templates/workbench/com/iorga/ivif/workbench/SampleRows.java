package com.iorga.ivif.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.EntityBaseService;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.values.Coded;
import com.iorga.ivif.ja.values.Types;
import com.iorga.ivif.ja.values.ValueType;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FlushModeType;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Saves what "ivif sample" has made up, through the services of the entities. */
@ApplicationScoped
public class SampleRows {

    private static final int MOST_KEYS = 1000;

    @Inject
    EntityManager entityManager;

    @Inject
    Records records;

    /** Of the first stored records that are of this very entity, and not of a subclass. */
    @Transactional
    public List<Object> keys(JsonNode request) {
        Identity<?> identity = serviceOf(request).identity();
        boolean isInHierarchy = entityManager.getMetamodel().getEntities().stream()
                .anyMatch(other -> other.getJavaType() != identity.entityClass()
                        && identity.entityClass().isAssignableFrom(other.getJavaType()));
        String jpql = "select r from " + identity.entityName() + " r"
                + (isInHierarchy ? " where type(r) = " + identity.entityName() : "")
                + " order by " + String.join(", ", identity.keyExpressions("r"));
        return entityManager.createQuery(jpql, Object.class).setMaxResults(MOST_KEYS).getResultList().stream()
                .map(identity::toJson).toList();
    }

    /** Gives the key of the record, and then those of the items that are created with it. */
    @Transactional
    public List<Object> save(JsonNode draft) {
        // Nothing is written before it is whole.
        entityManager.setFlushMode(FlushModeType.COMMIT);
        List<Map.Entry<JsonNode, Object>> made = new ArrayList<>();
        Object record = build(draft, made);
        Object saved = serviceOf(draft).save(record);
        made.stream().map(Map.Entry::getValue).filter(item -> !entityManager.contains(item))
                .forEach(entityManager::persist);
        entityManager.flush();
        made.add(0, Map.entry(draft, saved));
        return made.stream().map(each -> serviceOf(each.getKey()).identity().toJson(each.getValue())).toList();
    }

    private Object build(JsonNode draft, List<Map.Entry<JsonNode, Object>> newItems) {
        Object record = draft.has("key") ? find(draft) : Properties.create(serviceOf(draft).identity().entityClass());
        for (JsonNode value : draft.get("values")) {
            Properties.set(record, value.get("property").asText(), valueOf(value));
        }
        for (JsonNode reference : draft.get("references")) {
            Properties.set(record, reference.get("property").asText(), find(reference.get("to")));
        }
        for (JsonNode link : draft.get("items")) {
            Object item = build(link.get("item"), newItems);
            Properties.call(record, "addTo", link.get("property").asText(), item);
            if (!link.get("item").has("key")) {
                newItems.add(Map.entry(link.get("item"), item));
            }
        }
        return record;
    }

    private Object find(JsonNode reference) {
        Identity<?> identity = serviceOf(reference).identity();
        return records.entity(identity, (Identity.Key) identity.fromJson(reference.get("key")));
    }

    private static Object valueOf(JsonNode value) {
        String type = value.get("type").asText();
        JsonNode text = value.get("text");
        return switch (type) {
            case "string", "text" -> text.asText();
            case "binary" -> text.asText().getBytes(StandardCharsets.UTF_8);
            case "enum" -> Arrays.stream(classNamed(value.get("selection")).getEnumConstants())
                    .filter(option -> String.valueOf(((Coded<?>) option).getValue()).equals(text.asText()))
                    .findFirst().orElseThrow();
            default -> typeNamed(type).fromJson(text);
        };
    }

    private static ValueType typeNamed(String name) {
        try {
            return (ValueType) Types.class.getField(name.toUpperCase(Locale.ROOT)).get(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("There is no type " + name, e);
        }
    }

    @SuppressWarnings("unchecked")
    private static EntityBaseService<Object, Object> serviceOf(JsonNode reference) {
        return (EntityBaseService<Object, Object>) Beans.get(classNamed(reference.get("service")));
    }

    private static Class<?> classNamed(JsonNode name) {
        try {
            return Class.forName(name.asText(), true, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("There is no class " + name.asText(), e);
        }
    }
}
