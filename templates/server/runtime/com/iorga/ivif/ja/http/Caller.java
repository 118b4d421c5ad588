package com.iorga.ivif.ja.http;

/** The client of the current request. Only a server that lets a write to a lost one pass has this bean. */
public interface Caller {

    boolean hasHungUp();
}
