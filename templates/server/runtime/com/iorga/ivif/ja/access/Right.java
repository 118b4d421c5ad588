package com.iorga.ivif.ja.access;

/** What a rule lets its roles do with a record or a field. */
public enum Right { READ, CREATE, UPDATE, DELETE }
