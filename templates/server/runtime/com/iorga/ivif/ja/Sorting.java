package com.iorga.ivif.ja;

/** The column that a search is sorted by. Both members are null for the grid's own order. */
public class Sorting {

    public String ref;
    public SortingType type;
}
