package com.iorga.ivif.ja.pages;

import java.util.List;

/** The server's half of a page: what its widgets show and write, and the actions that they run. */
public interface Page {

    /** Of its Vue component. */
    String name();

    /** Changes with the page's code, so that a page that was opened before an update cannot act on the new one. */
    String version();

    void draw(Frame frame, List<Cell<Object>> arguments);

    Outcome fire(String widget, List<Object> values);
}
