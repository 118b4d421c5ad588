package com.iorga.ivif.ja.database;

import org.hibernate.dialect.DatabaseVersion;
import org.hibernate.dialect.H2Dialect;
import org.hibernate.dialect.NullOrdering;
import org.hibernate.engine.jdbc.dialect.spi.DialectResolutionInfo;

/**
 * Each connection tells H2 to sort empty values last, as PostgreSQL does. Hibernate must know, or it would take a
 * query's "nulls first" for the default and leave it out.
 */
public class H2NullsLast extends H2Dialect {

    public H2NullsLast() {}

    public H2NullsLast(DatabaseVersion version) {
        super(version);
    }

    public H2NullsLast(DialectResolutionInfo info) {
        super(info);
    }

    @Override
    public NullOrdering getNullOrdering() {
        return NullOrdering.GREATEST;
    }
}
