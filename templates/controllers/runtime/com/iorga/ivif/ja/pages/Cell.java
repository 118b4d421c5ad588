package com.iorga.ivif.ja.pages;

/** A variable of a page that an input writes. */
public final class Cell<T> implements Slot {

    private T value;

    public Cell(T value) {
        this.value = value;
    }

    @Override
    public T get() {
        return value;
    }

    @Override
    public void set(Object changed) {
        value = Ops.cast(changed);
    }
}
