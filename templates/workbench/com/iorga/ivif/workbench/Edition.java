package com.iorga.ivif.workbench;

/** Which state of the project's files this application was compiled from. */
final class Edition {

    private Edition() {
    }

    /** A method, since the compiler would copy a constant into the classes that use it. */
    static String current() {
        return "unset";
    }
}
