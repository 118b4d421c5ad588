package com.iorga.ivif.ja;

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
}
