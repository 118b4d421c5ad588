package com.iorga.ivif.ja.save;

import com.iorga.ivif.ja.save.RowChange.ItemChange;
import com.iorga.ivif.ja.save.RowChange.Kind;
import com.iorga.ivif.ja.view.Items;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hibernate.Hibernate;
import org.hibernate.engine.spi.SessionImplementor;

/** The rows and items that one save deletes or unlinks. */
final class Deletions {

    private record Removal(Object owner, ItemChange item) {

        void leaveOwner() {
            Properties.call(owner, "removeFrom", item.collection().property(), item.change().instance());
        }
    }

    private final EntityManager entityManager;
    private final Batch batch;
    private final List<RowChange> rows;
    private final List<Removal> unlinked = new ArrayList<>();
    private final List<Removal> items = new ArrayList<>();

    Deletions(EntityManager entityManager, Batch batch, List<RowChange> rows, List<RowChange> edits) {
        this.entityManager = entityManager;
        this.batch = batch;
        this.rows = rows;
        for (RowChange owner : edits) {
            owner.items().stream().filter(item -> item.change().kind() == Kind.DELETE).forEach(item ->
                    (item.collection().mode() == Items.Mode.OWNED_ROWS ? items : unlinked)
                            .add(new Removal(owner.entity(), item)));
        }
        items.forEach(removal -> batch.add(removal.item().change()));
    }

    /**
     * Deletions come first, so that a service sees the records gone and their keys are free. They wait when the save
     * moves something away from a deleted record, or perhaps from one of its parts, which would else be deleted too.
     */
    boolean mustWaitFor(List<RowChange> edits) {
        List<Object> deleted = batch.deleted();
        boolean takesParts = deleted.stream().anyMatch(Relations::hasParts);
        return !deleted.isEmpty() && edits.stream().flatMap(RowChange::withItems).flatMap(Deletions::leftOrMoved)
                .anyMatch(entity -> takesParts || batch.isDeleted(entity));
    }

    void unlink() {
        unlinked.forEach(Removal::leaveOwner);
    }

    void deleteItems() {
        Map<RowChange, Object> entities = new IdentityHashMap<>();
        items.forEach(removal -> entities.put(removal.item().change(), removal.item().change().entity()));
        List<Object> sorted = inOrder(items.stream().map(removal -> removal.item().change()).toList(), entities);
        items.forEach(Removal::leaveOwner);
        sorted.forEach(entityManager::remove);
    }

    void deleteRows(Consumer<Object> delete) {
        Map<RowChange, Object> entities = new IdentityHashMap<>();
        rows.forEach(row -> entities.put(row, row.instance()));
        deleteEach(inOrder(rows, entities), delete);
    }

    /** After other writes, a collection in memory may still list a record that has moved, and would delete it. */
    void deleteRowsAsStored(Consumer<Object> delete) {
        Map<RowChange, Object> entities = new IdentityHashMap<>();
        entityManager.clear();
        for (RowChange row : rows) {
            Object key = entityManager.getEntityManagerFactory().getPersistenceUnitUtil().getIdentifier(row.entity());
            Object stored = entityManager.find(row.entity().getClass(), key);
            if (stored != null) {
                batch.addDeleted(Hibernate.unproxy(stored), row);
                entities.put(row, stored);
            }
        }
        deleteEach(inOrder(rows.stream().filter(entities::containsKey).toList(), entities), delete);
    }

    boolean hasAny() {
        return hasRows() || !items.isEmpty() || !unlinked.isEmpty();
    }

    boolean hasRows() {
        return !rows.isEmpty();
    }

    /** A deleted record that one in memory still refers to, or null. Hibernate refuses that before it writes. */
    Object stillReferredTo() {
        var known = entityManager.unwrap(SessionImplementor.class).getPersistenceContextInternal();
        return Stream.of(known.reentrantSafeEntityEntries()).map(Map.Entry::getKey)
                .filter(entity -> Hibernate.isInitialized(entity) && entityManager.contains(entity))
                .flatMap(entity -> Relations.referencesOf(entity).stream()).map(Relations.Reference::target)
                .filter(target -> Hibernate.isInitialized(target) && !entityManager.contains(target))
                .findFirst().orElse(null);
    }

    /** One may have gone with another already. */
    private void deleteEach(List<Object> entities, Consumer<Object> delete) {
        entities.stream().filter(entityManager::contains).forEach(delete);
    }

    /** A record goes before those that it or its parts refer to. In a circle, Hibernate empties a reference. */
    private List<Object> inOrder(List<RowChange> changes, Map<RowChange, Object> entities) {
        if (changes.size() < 2) {
            return List.copyOf(entities.values());
        }
        Map<RowChange, List<Object>> gone = new IdentityHashMap<>();
        changes.forEach(change -> gone.put(change, withParts(entities.get(change), change)));
        Ordering<RowChange> ordering = new Ordering<>();
        for (RowChange change : changes) {
            gone.get(change).stream().flatMap(entity -> Relations.referencesOf(entity).stream())
                    .filter(to -> batch.isDeleted(to.target()))
                    .forEach(to -> ordering.add(change, batch.deletionOf(to.target()), to.isRequired()));
        }
        return ordering.sort(changes).stream().map(entities::get).toList();
    }

    private List<Object> withParts(Object entity, RowChange cause) {
        List<Object> all = new ArrayList<>(List.of(Hibernate.unproxy(entity)));
        for (int index = 0; index < all.size(); index++) {
            Relations.partsOf(all.get(index)).stream().filter(part -> batch.addDeleted(part, cause)).forEach(all::add);
        }
        return all;
    }

    /** The records that a change stops referring to, or takes into another collection. */
    private static Stream<Object> leftOrMoved(RowChange change) {
        if (change.kind() == Kind.LINK) {
            return Stream.of(change.entity());
        }
        return change.values().keySet().stream()
                .filter(column -> change.kind() == Kind.UPDATE && column.chosen() != null)
                .flatMap(column -> Stream.ofNullable(Properties.get(change.entity(), column.property())))
                .map(Relations::plain);
    }
}
