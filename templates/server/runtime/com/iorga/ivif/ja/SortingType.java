package com.iorga.ivif.ja;

public enum SortingType { ASCENDING, DESCENDING }
