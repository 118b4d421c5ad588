package com.iorga.ivif.ja.history;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The entities that have a history. */
@ApplicationScoped
public class RecordedEntities {

    /** The records of an entity if {@code collection} is null, and else the items of that collection of theirs. */
    record Part(RecordedEntity entity, RecordedCollection collection) {

        List<RecordedField> fields() {
            return collection == null ? entity.fields() : collection.fields();
        }
    }

    private final Map<Class<?>, List<Part>> holding = new ConcurrentHashMap<>();

    @Inject
    Instance<RecordedEntity.Source> generated;

    private List<RecordedEntity> all;

    @PostConstruct
    void gather() {
        all = generated.stream().map(RecordedEntity.Source::definition).toList();
    }

    /** Those whose records are of this class, or of one that extends it. */
    List<RecordedEntity> under(Class<?> type) {
        return all.stream().filter(entity -> type.isAssignableFrom(entity.identity().entityClass())).toList();
    }

    /** The parts of the history of a record of exactly this class, and the collections that it can be an item of. */
    List<Part> concerning(Class<?> type) {
        return holding.computeIfAbsent(type, same -> all.stream().<Part>mapMulti((entity, parts) -> {
            boolean isOwn = entity.identity().entityClass() == type;
            if (isOwn) {
                parts.accept(new Part(entity, null));
            }
            entity.collections().stream().filter(each -> isOwn || each.items().entityClass().isAssignableFrom(type))
                    .forEach(collection -> parts.accept(new Part(entity, collection)));
        }).toList());
    }
}
