package com.iorga.ivif.ja.dashboard;

/** A value as it travels, and how many rows are behind it. */
record Total(Object value, long rows) {}
