package com.iorga.ivif.ja.schedule;

/** An operation that runs by itself. The generator writes one such bean for each. */
public interface Job {

    /** The same on every instance. */
    String name();

    /** A cron expression of five fields, or of six with the seconds first. */
    String schedule();

    void run();
}
