package com.iorga.ivif.ja.values;

import com.iorga.ivif.ja.Phrase;
import com.iorga.ivif.ja.Valuable;

/** An option of a selection. */
public interface Coded<V> extends Valuable<V> {

    /** What is stored, and what travels. */
    V getValue();

    /** As the model says it. */
    String getTitle();

    /** The title with its translations. */
    default Phrase phrase() {
        return Phrase.of(getTitle());
    }

    @Override
    default V value() {
        return getValue();
    }

    /** Null if no option has this value. */
    static <S extends Coded<?>> S find(S[] options, Object value) {
        for (S option : options) {
            if (option.getValue().toString().equals(String.valueOf(value))) {
                return option;
            }
        }
        return null;
    }

    /** For a stored value, which a column of fixed width may have padded. */
    static <S extends Coded<?>> S require(S[] options, Object value) {
        S option = find(options, value);
        option = option == null ? find(options, String.valueOf(value).stripTrailing()) : option;
        if (option == null) {
            throw new IllegalArgumentException(options[0].getClass().getSimpleName() + " has no option with the value " + value);
        }
        return option;
    }
}
