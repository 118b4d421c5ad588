package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.migration.Recovery;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import org.flywaydb.core.api.configuration.FluentConfiguration;

@Singleton
public class MigrationRecovery implements FlywayConfigurationCustomizer {

    @Override
    public void customize(FluentConfiguration configuration) {
        Recovery.addTo(configuration);
    }
}
