package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.migration.Recovery;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.spi.BootstrapContext;
import org.hibernate.engine.spi.SessionFactoryImplementor;
import org.hibernate.integrator.spi.Integrator;
import org.hibernate.service.spi.SessionFactoryServiceRegistry;

/** Migrates the database as Hibernate starts: before it checks the tables, and before any bean can use them. */
public class Migrations implements Integrator {

    @Override
    public void integrate(Metadata metadata, BootstrapContext context, SessionFactoryImplementor factory) {
        if (!"ivif".equals(factory.getProperties().get("hibernate.persistenceUnitName"))) {
            return;
        }
        DataSource dataSource = Database.lookUpDataSource();
        FluentConfiguration configuration = Flyway.configure(getClass().getClassLoader())
                .dataSource(dataSource)
                .locations("db/migration/" + kindOf(dataSource), "db/migration/common")
                // A migration from another git branch may have a lower version than one that has run.
                .outOfOrder(true)
                // Text with ${…} in it is data, not a placeholder.
                .placeholderPrefix("@@{")
                .envVars();
        Recovery.addTo(configuration).load().migrate();
    }

    @Override
    public void disintegrate(SessionFactoryImplementor factory, SessionFactoryServiceRegistry services) {}

    private static String kindOf(DataSource dataSource) {
        try (Connection connection = dataSource.getConnection()) {
            return connection.getMetaData().getDatabaseProductName().toLowerCase(Locale.ROOT);
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot reach the database", e);
        }
    }
}
