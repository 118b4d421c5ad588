package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.SecurityService;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** The health check and the description of the API. WildFly has its own only on the management port, or in another profile. */
@WebServlet({"/q/health", "/q/openapi"})
public class Monitoring extends HttpServlet {

    private static final int PATIENCE_SECONDS = 5;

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
        try (InputStream document = getServletContext().getResourceAsStream("/WEB-INF/classes/META-INF/openapi.json")) {
            document.transferTo(response.getOutputStream());
        }
    }

    private boolean reachesDatabase() {
        try (Connection connection = dataSource.getConnection()) {
            return connection.isValid(PATIENCE_SECONDS);
        } catch (SQLException unreachable) {
            return false;
        }
    }
}
