package com.iorga.ivif.ja.access;

/** What is asked of the rules. Without a field, it is about whole records. */
record Question(Right right, Class<?> type, String field) {

    Question about(Class<?> subclass) {
        return new Question(right, subclass, field);
    }

    Question reading() {
        return new Question(Right.READ, type, field);
    }
}
