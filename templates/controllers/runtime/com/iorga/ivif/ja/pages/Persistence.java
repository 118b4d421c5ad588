package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.Beans;
import com.iorga.ivif.ja.access.Access;
import com.iorga.ivif.ja.search.Records;
import com.iorga.ivif.ja.view.Identity;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** ISML's access to the records of one entity. It saves and deletes through the entity's service. */
public class Persistence<T> {

    private Class<?> type;

    public static <P extends Persistence<?>> P of(P persistence, Class<?> entityClass) {
        persistence.store(entityClass);
        return persistence;
    }

    protected void store(Class<?> entityClass) {
        type = entityClass;
    }

    public void create(T record) {
        save(record);
    }

    public void edit(T record) {
        save(record);
    }

    public void save(T record) {
        Beans.get(Storage.class).save(record);
    }

    public void remove(Object recordOrId) {
        Object record = recordOrId == null || Entities.isEntity(recordOrId) ? recordOrId : find(recordOrId);
        if (record != null) {
            Beans.get(Storage.class).remove(record);
        }
    }

    /** Null if there is no such record. */
    public T find(Object id) {
        return id == null ? null : Ops.cast(Beans.get(Records.class).readableEntity(identity(), (Identity.Key) identity().coerce(id)));
    }

    public Collection<T> findAll() {
        return select("").getResultList();
    }

    public Collection<T> findAllExcept(Collection<T> records) {
        return new ArrayList<>(findAll().stream().filter(record -> !Ops.contains(Ops.each(records), record)).toList());
    }

    public Collection<T> findRange(Integer size, Integer from) {
        return select("").setFirstResult(Math.max(0, Ops.number(from).intValue())).setMaxResults(Math.max(0, Ops.number(size).intValue())).getResultList();
    }

    public Integer count() {
        return Math.toIntExact(Beans.get(Entities.class).serviceOf(type).count());
    }

    public Boolean isPersistent(T record) {
        return Drafts.current().isStored(record);
    }

    /** While the container is not stored, neither is the change: it is saved with the container. */
    public void addToCollection(Object container, Collection<T> collection, T record) {
        if (!change(container, collection, items -> items.add(record))) {
            save(record);
        }
    }

    public void removeFromCollection(Object container, Collection<T> collection, T record) {
        change(container, collection, items -> Ops.remove(items, record));
    }

    public void assignToAttribute(Object container, String attribute, T record) {
        Drafts.set(container, attribute, record);
        saveIfStored(container, attribute);
    }

    public Collection<T> selectListResult(String attribute, Object value) {
        String name = Beans.get(EntityManager.class).getMetamodel().entity(type).getAttribute(attribute).getName();
        if (value == null) {
            return select("r." + name + " is null").getResultList();
        }
        TypedQuery<T> query = select("r." + name + " = :value");
        return query.setParameter("value", Leaves.convert(value, query.getParameter("value").getParameterType()))
                .getResultList();
    }

    public Collection<T> execute(Query query) {
        return query.run(Ops.<Class<T>>cast(type), identity().entityName());
    }

    /** False if the collection is no attribute of the container, and so was only changed in memory. */
    private boolean change(Object container, Collection<T> seen, Consumer<Collection<T>> change) {
        Collection<T> collection = seen instanceof Sight.Visible<T> part ? part.whole : seen;
        Object owner = Ops.plain(container);
        List<Field> fields = Entities.isEntity(owner) ? Attributes.of(owner) : List.of();
        Field field = fields.stream().filter(each -> Attributes.isToMany(each) && Properties.get(owner, each.getName()) == collection).findFirst().orElse(null);
        change.accept(field == null ? collection : Drafts.items(owner, field.getName()));
        if (field != null) {
            saveIfStored(owner, field.getName());
        }
        return field != null;
    }

    private static void saveIfStored(Object container, String attribute) {
        if (Drafts.current().isStored(container)) {
            Beans.get(Storage.class).saveOnly(container, attribute);
        }
    }

    private TypedQuery<T> select(String condition) {
        String name = identity().entityName();
        String order = " order by " + String.join(", ", identity().keyExpressions("r"));
        return Access.query("select r from " + name + " r" + ReadTests.where(name, condition) + order, Ops.<Class<T>>cast(type));
    }

    private Identity<?> identity() {
        Identity<?> identity = Beans.get(Entities.class).serviceOf(type).identity();
        identity.requireAccess();
        return identity;
    }
}
