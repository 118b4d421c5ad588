package com.iorga.ivif.ja.pages;

import java.util.Map;

/** What the model says of its controllers as a whole. */
public interface Routes {

    /** Runs a default action. Null if there is none of that name. */
    Outcome open(String entry);

    /** Runs the action that edits, views or lists records of a type. Null if there is none. */
    Outcome dispatch(String verb, Class<?> type, Object value);

    /** By language, the texts of the resource bundles. */
    Map<String, Map<String, String>> texts();
}
