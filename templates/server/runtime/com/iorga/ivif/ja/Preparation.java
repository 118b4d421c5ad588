package com.iorga.ivif.ja;

/** What a part of the runtime does at the start: after the migrations, and before the application's own code. */
public interface Preparation {

    /** The CDI event at which whatever keeps copies of secret values protects those that it has stored. */
    record Protecting() {}

    /** It is called again after an {@link IllegalStateException}, since another instance may have been first. */
    void prepare();
}
