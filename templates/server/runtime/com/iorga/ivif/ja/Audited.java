package com.iorga.ivif.ja;

/** An entity that records when it was last changed, and by whom. */
public interface Audited {

    void stampUpdate();
}
