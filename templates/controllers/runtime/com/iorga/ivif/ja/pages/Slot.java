package com.iorga.ivif.ja.pages;

import com.iorga.ivif.ja.view.Properties;

/** A place that an input can write: a variable of the page, or an attribute of one record. */
public interface Slot {

    Object get();

    void set(Object value);

    static Slot of(Object owner, String property) {
        return new Property(Ops.plain(owner), property);
    }

    /** Equal only for the very same owner, which may be null. */
    record Property(Object owner, String name) implements Slot {

        @Override
        public Object get() {
            return Sight.at(owner, name, record -> Properties.get(record, name));
        }

        @Override
        public void set(Object value) {
            Drafts.set(owner, name, Sight.current().admitted(owner, name, value));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Property that && owner == that.owner && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(owner) ^ name.hashCode();
        }
    }
}
