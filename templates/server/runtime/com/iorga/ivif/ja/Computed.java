package com.iorga.ivif.ja;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.function.Supplier;

/** An entity with stored fields that follow from its other fields. */
public interface Computed {

    /** Brings those fields up to date. Saving does so. */
    void recompute();

    /** The formulas of a model take for granted that their inputs are set. Until they are, there is no result. */
    static <T> T orNull(Supplier<T> formula) {
        try {
            return formula.get();
        } catch (NullPointerException missingInput) {
            return null;
        }
    }

    /** For a record whose audit fields have just been set, and whose formulas read them. */
    static void refresh(Object entity) {
        if (entity instanceof Computed computed) {
            computed.recompute();
        }
    }

    /** For a formula that was written for local times. They are in the server's zone. */
    static LocalDateTime local(Instant instant) {
        return instant == null ? null : LocalDateTime.ofInstant(instant, ZoneId.systemDefault());
    }

    /** A getter that gives an instant in one entity may give a date in another. */
    static <T> T local(T other) {
        return other;
    }

    static Instant instant(LocalDateTime local) {
        return local == null ? null : local.atZone(ZoneId.systemDefault()).toInstant();
    }
}
