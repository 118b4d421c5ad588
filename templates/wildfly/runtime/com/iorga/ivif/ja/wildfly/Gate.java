package com.iorga.ivif.ja.wildfly;

import com.iorga.ivif.ja.Problem;
import com.iorga.ivif.ja.http.Origins;
import com.iorga.ivif.ja.http.ProblemMapper;
import com.iorga.ivif.ja.security.Refusals;
import com.iorga.ivif.ja.security.Throttle;
import jakarta.inject.Inject;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What every request passes: the checks of its size and origin, its login, and the headers of its answer. */
@WebFilter("/*")
public class Gate extends HttpFilter {

    @Inject
    @ConfigProperty(name = "ivif.http.max-body-bytes")
    long maxBodyBytes;

    @Inject
    @ConfigProperty(name = "ivif.http.page.matches")
    String pages;

    @Inject
    @ConfigProperty(name = "ivif.http.page.content-security-policy")
    String contentPolicy;

    @Inject
    Origins origins;

    @Inject
    Logins logins;

    @Inject
    WildFlySecurity security;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse plain, FilterChain chain) throws IOException, ServletException {
        String path = request.getServletPath() + Objects.toString(request.getPathInfo(), "");
        HttpServletResponse response = withChallenges(request, plain);
        response.setHeader("X-Content-Type-Options", "nosniff");
        if (path.startsWith("/api/")) {
            response.setHeader("Cache-Control", "no-store");
        } else if (path.matches(pages)) {
            response.setHeader("Cache-Control", "no-cache");
            response.setHeader("Content-Security-Policy", contentPolicy);
        }
        try {
            admit(request);
            if (path.equals("/api/security/login") && request.getMethod().equals("POST")) {
                logins.takeForm(request, response);
            } else if (path.startsWith("/assets/") || path.equals("/q/health")) {
                chain.doFilter(request, response);
            } else {
                security.serve(logins.identify(request, response), request, identified -> chain.doFilter(identified, response));
            }
        } catch (RuntimeException failure) {
            if (response.isCommitted()) {
                throw failure;
            }
            Problem refusal = failure instanceof Problem known ? known : ProblemMapper.unexpected(failure);
            response.resetBuffer();
            response.setStatus(refusal.status());
            response.setContentType(ProblemMapper.MEDIA_TYPE);
            response.getOutputStream().write(ProblemMapper.bodyOf(refusal));
        }
    }

    private void admit(HttpServletRequest request) throws IOException {
        if (request.getContentLengthLong() > maxBodyBytes) {
            // A client that is cut off while sending never sees the answer.
            request.getInputStream().transferTo(OutputStream.nullOutputStream());
            throw Refusals.tooLarge(maxBodyBytes);
        }
        if (!origins.allow(request.getMethod(), request::getHeader)) {
            throw Origins.refusal();
        }
    }

    /** Whoever refuses a login, the answer tells how or when to try again. */
    private static HttpServletResponse withChallenges(HttpServletRequest request, HttpServletResponse response) {
        return new HttpServletResponseWrapper(response) {
            @Override
            public void setStatus(int status) {
                super.setStatus(status);
                if (status == SC_UNAUTHORIZED) {
                    Refusals.challenge(request::getHeader).ifPresent(challenge -> setHeader("WWW-Authenticate", challenge));
                } else if (status == Throttle.refusal().status()) {
                    setHeader("Retry-After", String.valueOf(Throttle.WINDOW.toSeconds()));
                }
            }
        };
    }
}
