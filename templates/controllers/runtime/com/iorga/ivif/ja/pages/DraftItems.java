package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.values.Positioned;
import com.iorga.ivif.ja.view.Properties;
import jakarta.persistence.OrderColumn;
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
        if (!Attributes.isToMany(field) || field.isAnnotationPresent(OrderColumn.class) || !Ops.contains(items, item)) {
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

    /** Takes these items, in this order. Only those that come or go hear of it at the other end. */
    void become(List<T> wanted) {
        removeIf(item -> !Ops.contains(wanted, item));
        wanted.stream().filter(item -> !Ops.contains(items, item)).forEach(this::add);
        items.clear();
        wanted.stream().filter(item -> field.isAnnotationPresent(OrderColumn.class) || !Ops.contains(items, item))
                .forEach(items::add);
        write();
    }

    private void write() {
        Drafts.current().write(owner, field, Ops.each(items));
        Positioned positioned = field.getAnnotation(Positioned.class);
        if (positioned != null) {
            place(positioned.value());
        }
    }

    /** An item keeps its position where that fits, so that few records change. */
    private void place(String position) {
        int last = -1;
        for (T item : items) {
            Integer present = (Integer) Properties.get(item, position);
            boolean fits = present != null && present > last && present != Integer.MAX_VALUE;
            last = fits ? present : last + 1;
            if (!fits) {
                Drafts.set(item, position, last);
            }
        }
    }

    private void changed(T item, boolean isLinked) {
        write();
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
