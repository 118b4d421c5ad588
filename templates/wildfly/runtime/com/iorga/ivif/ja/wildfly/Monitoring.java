package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.SecurityService;
import com.iorga.ivif.ja.http.ApiDescription;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.sql.DataSource;

/** The health check and the description of the API. WildFly has its own only on the management port, or in another profile. */
@WebServlet({"/q/health", "/q/openapi"})
public class Monitoring extends HttpServlet {

    private static final int PATIENCE_SECONDS = 5;
    private static final String CLASSES = "/WEB-INF/classes/";

    @Inject
    DataSource dataSource;

    @Inject
    SecurityService security;

    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setContentType("application/json");
        if (request.getServletPath().equals("/q/health")) {
            boolean isUp = reachesDatabase();
            response.setStatus(isUp ? HttpServletResponse.SC_OK : HttpServletResponse.SC_SERVICE_UNAVAILABLE);
            response.getOutputStream().print("{\"status\":\"" + (isUp ? "UP" : "DOWN") + "\"}");
            return;
        }
        security.requireLogin();
        response.getOutputStream().write(describe(getServletContext()));
    }

    private static byte[] describe(ServletContext context) throws IOException {
        ApiDescription description = new ApiDescription(context.getResourceAsStream(CLASSES + ApiDescription.SHARED));
        for (String folder : ApiDescription.FOLDERS) {
            Set<String> paths = Objects.requireNonNullElse(context.getResourcePaths(CLASSES + folder + "/"), Set.of());
            for (String path : new TreeSet<>(paths)) {
                description.add(context.getResourceAsStream(path));
            }
        }
        return description.toBytes();
    }

    private boolean reachesDatabase() {
        try (Connection connection = dataSource.getConnection()) {
            return connection.isValid(PATIENCE_SECONDS);
        } catch (SQLException unreachable) {
            return false;
        }
    }
}
