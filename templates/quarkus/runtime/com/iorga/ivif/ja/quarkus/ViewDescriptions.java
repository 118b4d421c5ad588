package com.iorga.ivif.ja.quarkus;

import com.iorga.ivif.ja.http.ApiDescription;
import io.quarkus.runtime.util.ClassPathUtils;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.openapi.api.SmallRyeOpenAPI;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/**
 * Adds the views' routes to the OpenAPI document while the application is built. Quarkus's own setting for that,
 * additional-docs-directory, finds no files in 3.33.2.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ViewDescriptions implements OASFilter {

    @Override
    public void filterOpenAPI(OpenAPI document) {
        OpenAPI views = SmallRyeOpenAPI.builder()
                .enableModelReader(false)
                .enableStandardStaticFiles(false)
                .enableAnnotationScan(false)
                .enableStandardFilter(false)
                .withCustomStaticFile(() -> new ByteArrayInputStream(joined()))
                .build()
                .model();
        if (views.getPaths().getPathItems() != null) {
            views.getPaths().getPathItems().forEach(document.getPaths()::addPathItem);
        }
        views.getComponents().getSchemas().forEach(document.getComponents()::addSchema);
    }

    private static byte[] joined() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        try {
            ApiDescription description = new ApiDescription(loader.getResourceAsStream(ApiDescription.SHARED));
            for (String name : ApiDescription.FOLDERS) {
                ClassPathUtils.consumeAsPaths(loader, name, folder -> addAll(folder, description));
            }
            return description.toBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void addAll(Path folder, ApiDescription description) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".json")).sorted().toList()) {
                description.add(Files.newInputStream(file));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
