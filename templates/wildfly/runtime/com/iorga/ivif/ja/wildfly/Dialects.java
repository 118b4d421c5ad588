package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.database.H2NullsLast;
import org.hibernate.dialect.Dialect;
import org.hibernate.engine.jdbc.dialect.spi.DialectResolutionInfo;
import org.hibernate.engine.jdbc.dialect.spi.DialectResolver;

/** One WAR runs on every database, so the dialect is chosen at the start. Null leaves the choice to Hibernate. */
public class Dialects implements DialectResolver {

    @Override
    public Dialect resolveDialect(DialectResolutionInfo info) {
        return "H2".equals(info.getDatabaseName()) ? new H2NullsLast(info) : null;
    }
}
