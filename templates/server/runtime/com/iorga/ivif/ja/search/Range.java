package com.iorga.ivif.ja.search;

/** A filter on a number, a date or a time. Both ends are included, and either may be null. */
public record Range(Object from, Object to) {}
