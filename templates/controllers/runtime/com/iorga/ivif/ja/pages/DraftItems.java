package com.iorga.ivif.ja.pages;

import java.lang.reflect.Field;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** A view of a record's collection whose changes are drafts, and which keeps the other end of the relation in step. */
final class DraftItems<T> extends AbstractList<T> {

    private final Object owner;
    private final Field field;
    private final List<T> items;

    DraftItems(Object owner, Field field) {
        this.owner = owner;
        this.field = field;
        this.items = new ArrayList<>(Ops.each(Ops.<Collection<T>>cast(Drafts.valueOf(owner, field))));
    }

    @Override
    public T get(int index) {
        return items.get(index);
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public void add(int index, T item) {
        if (!Attributes.isToMany(field) || !Ops.contains(items, item)) {
            items.add(index, item);
            changed(item, true);
        }
    }

    @Override
    public T remove(int index) {
        T item = items.remove(index);
        changed(item, false);
        return item;
    }

    private void changed(T item, boolean isLinked) {
        Drafts.current().write(owner, field, Ops.each(items));
        String otherEnd = Attributes.mappedBy(field);
        if (otherEnd.isEmpty()) {
            return;
        }
        if (!Attributes.isToMany(Attributes.named(Ops.plain(item), otherEnd))) {
            Drafts.set(item, otherEnd, isLinked ? owner : null);
        } else if (isLinked) {
            Drafts.items(item, otherEnd).add(owner);
        } else {
            Ops.remove(Drafts.items(item, otherEnd), owner);
        }
    }
}
