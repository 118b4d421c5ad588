package com.iorga.ivif.ja.sheets;

/** A way of writing on which the meaning of some values depends, such as {@code 1.234} and {@code 3/4/2026}. */
public enum Convention {
    POINT, COMMA, DMY, MDY
}
